// Package limits holds every bound on what Idemlab reads, computes, draws and
// stores. Each is checked before the work that it bounds. docs/limits.md lists
// them for users.
package limits

import "time"

// Input.
const (
	ModulusBits = 4096  // m < 2^ModulusBits
	OperandBits = 16384 // b, e and a as plain numbers; an exponent may be a larger tower
	TypedChars  = 8192
	Nesting     = 64
	// TowerOperations is the most sums, products and powers in an exponent too large to write out.
	TowerOperations = 4 * Nesting
)

// Questions.
const (
	Congruences   = 64
	Degree        = 64      // of one congruence; those of a system may add up to twice that
	RootPrime     = 1 << 20 // bounds each prime of the modulus, for a degree above 2
	CallArguments = 32      // of φ, λ, gcd and lcm, in all
	SortedAnswers = 4096    // in one period of a set of answers, up to which its pages ascend
	SievedRoots   = 1 << 24 // bounds the moduli whose primitive roots can all be paged through

	SquaredModulus = 1 << 20 // up to which every residue is squared, so that pages of squares ascend
)

// The work of one question, apart from factoring.
const (
	// FullPowers are modular powers whose exponent and modulus have ModulusBits bits.
	// They are enough for the highest tower that can be written with ^ alone.
	FullPowers = Nesting + 8
	// QuestionWork is their work, in the units of tower.ProductWork. A unit takes about a nanosecond.
	QuestionWork   = FullPowers * ModulusBits * (ModulusBits/64 + 4) * (ModulusBits/64 + 4)
	FactorialTerms = 100_000_000 // what it buys of a factorial, modulo one word

	QuotientBits      = 1 << 18 // of each side of a quotient that is written out, after cancelling
	QuotientBitsInAll = 1 << 22
)

// Exercises.
const (
	Exercises      = 50   // on one sheet
	Copies         = 200  // sheets for a class
	ClassProblems  = 2000 // that are solved, and that are drawn, in one file
	ClassLargePNGs = 600  // of the lattices of level 3, which have twice the nodes of the others
	CanvasFeedback = 4800 // bytes. Canvas's editor takes 5,120 characters, and adds some of its own
	AnswerItems    = 64

	KeptAnswerBytes = 150 // of each earlier answer, in the address of a sheet that is being practised
)

// FactorWork is the budget of one factoring search, in the units of package
// factor. It counts work and not time, so that an answer repeats.
const FactorWork = 2_000_000_000

// Tables and sums.
const (
	DefaultRows         = 256
	Rows                = 4096
	TableBytes          = 4 << 20 // of the rows of a table on a page, whatever limit asks for
	ClassesListed       = 4096
	TermsSummed         = 65536
	IdentityParts       = 64
	LeastIdempotentRank = 16        // up to which every idempotent is tried, to find the least
	EdgeDigits          = 8_000_000 // in the JSON of one component's edges
)

// Surveys.
const (
	SurveyModulus = 1_000_000_000_000 // m < SurveyModulus
	SurveyRange   = 1_000_000
	PlotPoints    = 1000 // that are drawn one by one
)

// Figures.
const (
	LatticeNodes   = 256
	IdealLevels    = 32
	GraphVertices  = 300
	GraphEdges     = 3000 // a pair of opposite edges counts once
	ElementsListed = 2048 // in a grid, or in the boxes of a folded graph
	TableRows      = 64
	Boxes          = 256
	// GeneratorSearch is the work, in multiplications of words, of finding the least generators of large boxes.
	GeneratorSearch    = 1 << 20
	ClassesDrawn       = 100
	ConsistentLattices = 3
	WindowPrimes       = 8
	PNGScale           = 8
	PNGBytes           = 3 << 20 // up to the default scale
	PNGPixels          = 12_000_000
	GraphvizJob        = 5 * time.Second
	// WorkerBytes is some three times what the largest figure needs. A layout
	// that runs away would take far more before its deadline.
	WorkerBytes = 128 << 20
)

// Maps.
const (
	MapResidues   = 1024          // up to which every residue is drawn
	MapPrimePower = 1 << 20       // bounds each prime power, for the cycles to be found
	MapWork       = 2_500_000_000 // of finding them, in multiplications of words
	CycleLengths  = 4096
	MapSteps      = 12 // of an orbit that is not drawn

	BackdropResidues = 1 << 20 // the sum of the prime powers, for a question's figure to show the cycles
)

// Saved explorations.
const (
	ExplorationViews = 20
	TitleChars       = 200
	CaptionChars     = 1000
	PathChars        = 3 * TypedChars // room for a modulus, a base and an exponent
	NotesChars       = 20000
	Revisions        = 20        // kept before the current one
	ZipBytes         = 48 << 20  // of figures, before compression
	HandoutFileBytes = 16 << 20  // of the figures in a handout as one file
	ZipPixels        = 2_000_000 // of each PNG in it
	SharpPictures    = 200       // of the sheets in a zip or a file, up to which their PNGs have the default scale
	DatabaseMiB      = 1024      // the default of -max-db-mib
)

// Markup in notes. What is past one of these stays text.
const (
	NotesNesting   = 16   // of lists and quotations
	MacroNesting   = 4    // of macros that use others, outside formulas
	ParagraphMarks = 1000 // of one kind, such as brackets or asterisks
	StrayMarks     = 100  // of one kind in a paragraph, that open or close nothing
)

// Formulas in notes. One that is past these is shown as it was typed.
const (
	FormulaTokens  = 8000    // commands and characters, with those that its macros make
	NotesTokens    = 100_000 // the same, in all the formulas of an exploration
	FormulaEms     = 30      // of any length that it names
	FormulaTime    = 2 * time.Second
	NotesTime      = 10 * time.Second
	TypesetterRAM  = 24 << 20
	FormulaRunaway = 3 // formulas that run out of time or memory, after which no more are set
)

// Requests.
const (
	RequestBytes   = 2 << 20  // room for the largest exploration, in the longest of its encodings
	ImportBytes    = 64 << 20 // of an upload, which may be our own zip
	ImportZipFiles = 10_000
	Uploads        = 2                   // past RequestBytes, at once
	UploadTime     = 100 * time.Second   // for one of those to arrive
	HeaderBytes    = 256 << 10           // a request line and its headers
	HostChars      = 253 + len(":65535") // the longest name that DNS has, with a port
)

// Rates for one client address. A class of 300 behind one address fits in each burst.
const (
	SaveBurst      = 400
	SavesPerMin    = 60
	SaveBytes      = 8 << 10          // each so many count as one more save
	WorkBurst      = 40 * time.Second // time spent on its heavy work
	WorkRefill     = 15 * time.Second // each minute
	DrawingBurst   = 15 * time.Minute // on layout, and on PDFs and PNGs up to the default scale
	DrawingRefill  = 30 * time.Second
	ClientsTracked = 16384
)

// A view past one of these is heavy work in itself.
const (
	LightBits      = 128
	LightPrimes    = 12
	LightRange     = 4096 // moduli of a survey
	LightPowerLink = 512  // bytes
)

// Memory and queues.
const (
	ResponseCacheBytes = 32 << 20
	LargeCacheBytes    = 64 << 20 // for answers that would take over a quarter of that
	LayoutCacheBytes   = 16 << 20
	FormulaCacheBytes  = 4 << 20
	AnswerCacheBytes   = 16 << 20 // of questions that have been worked out
	FactorCacheBytes   = 4 << 20
	BulkyBytes         = 2 << 20   // an answer this large counts against OutboxBytes
	OutboxBytes        = 96 << 20  // of answers on their way to clients
	SoftMemoryBytes    = 192 << 20 // at which the server collects garbage more often
	QueueLength        = 512       // jobs of one client waiting for one kind of work; twice that of all
	QueueWait          = 20 * time.Second
)
