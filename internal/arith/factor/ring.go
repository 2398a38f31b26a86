package factor

import (
	"encoding/binary"
	"math/big"
)

// ring is arithmetic modulo an odd n, on residues of type E.
//
// A residue x is held in Montgomery's form, x R mod n, where R is 2^64 to the
// number of words in n. It is always fully reduced, so == compares residues
// and E's zero value is 0. The arguments of a method may alias each other.
// A ring is for one goroutine.
type ring[E comparable] interface {
	modulus() *big.Int
	residue(x *big.Int) E // x mod n
	gcd(x *E) *big.Int    // gcd(x, n)
	add(z, x, y *E)       // z = x + y
	sub(z, x, y *E)       // z = x − y
	mul(z, x, y *E)       // z = x y
}

// montgomery is what rings of every width have in common.
type montgomery struct {
	n       *big.Int
	words   []uint64 // of n, least significant first
	inverse uint64   // 1/n mod 2^64
}

func newMontgomery(n *big.Int) montgomery {
	words := toWords(n, wordCount(n))
	// An odd number is its own inverse modulo 2^3, and each of Newton's steps
	// doubles the bits that are right.
	inverse := words[0]
	for range 5 {
		inverse *= 2 - words[0]*inverse
	}
	return montgomery{n, words, inverse}
}

func (m *montgomery) modulus() *big.Int { return m.n }

// form returns the words of x R mod n.
func (m *montgomery) form(x *big.Int) []uint64 {
	shifted := new(big.Int).Lsh(x, uint(64*len(m.words)))
	return toWords(shifted.Mod(shifted, m.n), len(m.words))
}

// gcdOf returns the gcd of n and a residue. R is a unit, so it can stay in.
func (m *montgomery) gcdOf(words ...uint64) *big.Int {
	x := fromWords(words)
	return x.GCD(nil, nil, x, m.n)
}

// wordCount returns the number of 64-bit words in n, whatever the size of big.Word.
func wordCount(n *big.Int) int { return (n.BitLen() + 63) / 64 }

// toWords returns |n| in count words, least significant first.
func toWords(n *big.Int, count int) []uint64 {
	bytes := n.FillBytes(make([]byte, 8*count))
	words := make([]uint64, count)
	for i := range words {
		words[i] = binary.BigEndian.Uint64(bytes[8*(count-1-i):])
	}
	return words
}

// fromWords is the inverse of toWords.
func fromWords(words []uint64) *big.Int {
	bytes := make([]byte, 0, 8*len(words))
	for i := len(words) - 1; i >= 0; i-- {
		bytes = binary.BigEndian.AppendUint64(bytes, words[i])
	}
	return new(big.Int).SetBytes(bytes)
}
