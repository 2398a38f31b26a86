package exploration

// Show is what a handout shows of a view. Its working is what its page sets
// out beside the figure, such as a power's steps.
type Show string

// The choices. The figure is the zero value, so JSON leaves it out, and what was saved with no choice means it.
const (
	ShowFigure  Show = ""
	ShowWorking Show = "working"
	ShowBoth    Show = "both"
)

// Shows lists the choices.
var Shows = []Show{ShowFigure, ShowWorking, ShowBoth}

const figureName = "figure"

// ShowNamed returns the choice with a name. Content.Validate refuses an unknown one.
func ShowNamed(name string) Show {
	if name == figureName {
		return ShowFigure
	}
	return Show(name)
}

// String returns the name that ShowNamed reads.
func (s Show) String() string {
	if s == ShowFigure {
		return figureName
	}
	return string(s)
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *Show) UnmarshalText(name []byte) error {
	*s = ShowNamed(string(name))
	return nil
}

// Figure reports whether the figure is shown.
func (s Show) Figure() bool { return s != ShowWorking }

// Working reports whether the working is shown.
func (s Show) Working() bool { return s != ShowFigure }
