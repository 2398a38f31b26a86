package sieve

import (
	"math/big"
	"math/bits"
)

// oneBit is the logarithm of 2, in fixed point.
const oneBit = 1 << 16

// log2 returns the logarithm of x ≥ 1. Each squaring of the mantissa doubles
// its logarithm, and so brings out the next binary digit.
func log2(x uint64) int {
	whole := bits.Len64(x) - 1
	mantissa := x << (63 - whole) >> 33 // in [2^30, 2^31)
	log := whole * oneBit
	for digit := oneBit / 2; digit > 0; digit /= 2 {
		mantissa = mantissa * mantissa >> 30
		carry := mantissa >> 31
		mantissa >>= carry
		log += digit * int(carry)
	}
	return log
}

func bigLog2(x *big.Int) int {
	shift := max(0, x.BitLen()-64)
	return shift*oneBit + log2(new(big.Int).Rsh(x, uint(shift)).Uint64())
}

// wholeBits rounds a logarithm to the nearest bit.
func wholeBits(log int) int { return (log + oneBit/2) / oneBit }
