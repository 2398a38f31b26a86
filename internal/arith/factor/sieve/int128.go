package sieve

import (
	"encoding/binary"
	"math/big"
	"math/bits"
)

// int128 is an integer modulo 2^128, in two's complement. Up to MaxBits it holds
// the coefficients and values of every polynomial, so sieving needs no math/big.
type int128 struct{ lo, hi uint64 }

func fromInt(x int) int128 { return int128{uint64(x), uint64(int64(x) >> 63)} }

// fromBig returns x mod 2^128 for 0 ≤ x < 2^256.
func fromBig(x *big.Int) int128 {
	var bytes [32]byte
	x.FillBytes(bytes[:])
	return int128{binary.BigEndian.Uint64(bytes[24:]), binary.BigEndian.Uint64(bytes[16:])}
}

// toBig sets z to x ≥ 0, and returns it.
func (x int128) toBig(z *big.Int) *big.Int {
	var bytes [16]byte
	binary.BigEndian.PutUint64(bytes[:], x.hi)
	binary.BigEndian.PutUint64(bytes[8:], x.lo)
	return z.SetBytes(bytes[:])
}

func (x int128) add(y int128) int128 {
	lo, carry := bits.Add64(x.lo, y.lo, 0)
	return int128{lo, x.hi + y.hi + carry}
}

func (x int128) sub(y int128) int128 {
	lo, borrow := bits.Sub64(x.lo, y.lo, 0)
	return int128{lo, x.hi - y.hi - borrow}
}

func (x int128) mul(y int128) int128 {
	hi, lo := bits.Mul64(x.lo, y.lo)
	return int128{lo, hi + x.lo*y.hi + x.hi*y.lo}
}

func (x int128) negative() bool { return int64(x.hi) < 0 }

func (x int128) abs() int128 {
	sign := uint64(int64(x.hi) >> 63)
	return int128{x.lo ^ sign, x.hi ^ sign}.sub(int128{sign, sign})
}

// inverse returns 1/x mod 2^128 for an odd x. That is its own inverse modulo
// 2^3, and each of Newton's steps doubles the bits that are right.
func (x int128) inverse() int128 {
	y := x
	for range 6 {
		y = y.mul(fromInt(2).sub(x.mul(y)))
	}
	return y
}

// The methods below read x as unsigned.

func (x int128) bitLen() int {
	if x.hi != 0 {
		return 64 + bits.Len64(x.hi)
	}
	return bits.Len64(x.lo)
}

func (x int128) half() int128 { return int128{x.lo>>1 | x.hi<<63, x.hi >> 1} }

// divide returns x/d rounded down, and whether that is exact.
func (x int128) divide(d uint64) (int128, bool) {
	lo, r := bits.Div64(x.hi%d, x.lo, d)
	return int128{lo, x.hi / d}, r == 0
}

// mod returns x mod p.
func (x int128) mod(m modulus) uint32 {
	r := m.reduce(x.hi >> 16)
	r = m.reduce(uint64(r)<<32 | x.hi&0xffff<<16 | x.lo>>48)
	r = m.reduce(uint64(r)<<24 | x.lo>>24&0xffffff)
	return m.reduce(uint64(r)<<24 | x.lo&0xffffff)
}
