package openapi

import (
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
)

// Fields that several reports have.
var (
	ofRing     = fields{"m": decimal.is("The modulus.")}
	noted      = fields{"note?": text.is("What was not computed, and why.")}
	onInterval = fields{"top": indices.is("The interval's top S."), "bottom": indices.is("The interval's bottom T.")}
	paged      = fields{
		"total":       decimal.is("How many rows the whole table has."),
		"next":        text.orNull().is("The path and query of the next page, or null on the last."),
		"next_offset": decimal.orNull().is("The `offset` of the next page, or null on the last."),
	}
	indexSet     = fields{"set": indices.is("The index set I: the primes of m, numbered from 1, that divide the value.")}
	tailed       = fields{"tail_length": natural.is("How many of the powers never recur.")}
	multiplied   = fields{"multiplier": decimal.is("π_I, the product of the primes in I.")}
	ofPrimePower = fields{"index": ordinal.is("The prime's number i."), "modulus": decimal.is("Its power in m.")}
	ofComponent  = fields{
		"d":          decimal.is("The component's idempotent."),
		"size":       decimal.is("How many elements it has."),
		"cycle_size": decimal.is("How many of them lie on cycles."),
		"tail_size":  decimal.is("How many of them lie on tails."),
	}
)

// viewSchemas returns the JSON of each kind of view, and the parts of those.
func viewSchemas() map[string]schema {
	return map[string]schema{
		"Ring": object(ofRing, noted, fields{
			"factors": listOf(object(fields{
				"p": decimal.is("The prime."), "e": ordinal.is("Its exponent."),
				"probable?": boolean.is("True for a prime above 2^64, which is tested and not proved."),
			})).is("The prime powers of m, by ascending prime."),
			"rank":             natural.is("The number r of primes."),
			"least_idempotent": decimal.orNull().is("The least idempotent above 1, or null if there is none or it was not computed."),
			"longest_tail":     natural.is("The greatest tail length of a residue."),
			"idempotent_count": decimal.is("2^r, for r primes."),
			"phi":              decimal.is("Euler's φ(m)."),
			"lambda":           decimal.is("Carmichael's λ(m)."),
			"cycle_elements":   decimal.is("How many residues recur among their own powers."),
			"tail_elements":    decimal.is("How many do not."),
			"zero_divisors":    decimal.is("How many residues other than 0 divide 0."),
			"nilpotents":       decimal.is("How many have a power that is 0."),
		}),

		"Survey": object(paged, fields{
			"from":      decimal.is("The first modulus that was searched."),
			"to":        decimal.is("The last."),
			"complete?": boolean.is("Where a filter fixes `phi` or `lambda`, whether the range is proved to hold every solution."),
			"rows":      listOf(ref("Ring")).sized(0, limits.Rows).is("One page of the moduli that pass the filters."),
		}),

		"Solve": object(paged, noted, fields{
			"reading":   text.is("The question as it was understood, in text that reads back the same."),
			"url":       text.is("The path and query of its best page."),
			"modulus":   decimal.orNull().is("The modulus that the answer is in, if it has one. For a system, the least common multiple."),
			"count":     decimal.is("How many answers there are. A ring's answers are its idempotents."),
			"values":    listOf(decimal).sized(0, limits.Rows).is("One page of them. For a stated congruence, its left side. For ax + by = c, x and y."),
			"ascending": boolean.is("Whether the answers come in ascending order. A set of 4,096 or fewer does."),
			"holds?":    boolean.is("The answer to a question of yes or no."),
			"sides?":    listOf(decimal).is("For a stated congruence or equation, the value of each side."),
		}),

		"Idempotent": object(indexSet, fields{
			"level":      natural.is("The size of I."),
			"d":          decimal.is("The idempotent d_I."),
			"g":          decimal.is("g_I, the product of the prime powers in I."),
			"a":          decimal.is("a_I, with d_I ≡ a_I g_I."),
			"d_mod_top?": decimal.is("d_I modulo g_S, where S is not every index."),
		}),
		"Lattice": object(ofRing, onInterval, paged, fields{
			"idempotents": listOf(ref("Idempotent")).sized(0, limits.Rows).is("One page, by level and then by set in lexicographic order."),
			"selected?":   ref("Idempotent").is("The one that `select` names."),
			"pair?": object(fields{
				"meet": decimal.is("Their meet, in the view's `order`."), "join": decimal.is("Their join, in the view's `order`."),
				"product": decimal.is("Their product."), "sum": decimal.is("Their sum."), "difference": decimal.is("The first less the second."),
			}).is("The arithmetic of `select` and `with`, modulo m."),
		}),

		"Graph": object(ofRing, paged, fields{
			"components": listOf(object(ofComponent, indexSet, multiplied)).sized(0, limits.Rows).is("One page, in the lattice's order."),
		}),
		"Component": object(ofRing, ofComponent, indexSet, multiplied, noted, fields{
			"cycle_group": listOf(decimal).is("The invariant factors of the group of cycle elements."),
			"vertices":    listOf(decimal).sized(0, limits.GraphVertices).orNull().is("The elements, or null for too many."),
			"edges":       listOf(listOf(decimal).sized(2, 2)).orNull().is("Each [from, to], with both directions listed, or null for too many."),
			"orders": listOf(object(tailed, fields{
				"period": decimal.is("The length of the cycle."), "count": decimal.is("How many elements have both."),
			})).sized(0, limits.ClassesListed).is("The elements, counted by tail length and period."),
			"orders_complete": boolean.is("Whether `orders` counts every element."),
			"boxes?": listOf(object(fields{
				"box": decimal.is("The least generator of the cyclic subgroup H."), "period": decimal.is("The order of H."),
				"cycle_size": decimal.is("How many generators H has."), "tail_size": decimal.is("How many tail elements run into H."),
				"generators": listOf(decimal).is("The generators, or examples of them."), "tails": listOf(decimal).is("The tail elements, or examples of them."),
				"arrows": listOf(decimal).is("The boxes of the subgroups of prime index."),
			})).sized(0, limits.Boxes).is("The boxes, under `detail=folded`."),
		}),
		"Element": object(ofRing, indexSet, tailed, multiplied, noted, fields{
			"a":          decimal.is("The residue."),
			"idempotent": decimal.is("The idempotent among its powers."),
			"period":     decimal.orNull().is("The length of its cycle, or null if the factoring budget ran out."),
			"x":          decimal.is("The cofactor in a = π_I x."),
			"peirce": listOf(object(ofPrimePower, fields{
				"residue": decimal.is("a modulo the prime power."), "part": decimal.is("a times the primitive idempotent."),
			})).is("The Peirce parts, which sum to a."),
		}),

		"Identities": object(ofRing, onInterval, fields{"identities": listOf(ref("Identity")).is("Every identity, checked.")}),
		"Identity": object(noted, fields{
			"id":      identityIDs().is("Its name in a URL."),
			"refs":    listOf(text).is("Its numbers in the paper."),
			"applies": boolean.is("Whether its hypotheses hold. If not, `note` says which fails."),
			"modulus": decimal.orNull().is("What the sides are reduced by."),
			"lhs":     decimal.orNull().is("The left side, or null if it does not apply or has too many terms."),
			"rhs":     decimal.orNull().is("The right side, or null if it does not apply."),
			"holds":   boolean.orNull().is("Whether the claim is true here, or null without a left side."),
			"as_printed?": object(fields{
				"rhs": decimal.orNull().is("The printed right side."), "holds": boolean.orNull().is("Whether it equals the left side."),
			}).is("The paper's form, where that needs correcting."),
			"i?": indices.is("The I that was used."), "j?": indices.is("The J that was used."),
			"parts?": listOf(indices).is("The parts that were used."),
			"level?": natural.is("The level that was used."), "n?": natural.is("The n that was used."),
		}),

		"Power": object(ofRing, indexSet, tailed, noted, fields{
			"b":       schema{Type: "string", Pattern: `^-?[0-9]+$`}.is("The base."),
			"e":       text.is("The exponent, as an expression."),
			"result":  decimal.orNull().is("b^e mod m, or null if the factoring budget ran out on a tower."),
			"theorem": oneOf(lattice.ForUnits, lattice.ForCycles, lattice.ForLargeE, lattice.Direct).is("The theorem whose hypotheses b and e meet."),
			"terms": listOf(object(ofPrimePower, fields{
				"idempotent": decimal.is("The primitive idempotent."),
				"base":       decimal.is("b modulo the prime power."),
				"totient":    decimal.orNull().is("The prime power's φ or λ."),
				"exponent":   decimal.orNull().is("The reduced exponent."),
				"residue":    decimal.orNull().is("b^e modulo the prime power."),
				"term":       decimal.orNull().is("The residue times the idempotent."),
				"dropped":    boolean.is("Whether the term drops out."),
			})).is("One for each prime power. They sum to the result."),
		}),

		"Map": object(ofRing, fields{
			"f":            text.is("The function, as it was read."),
			"image_size":   decimal.orNull().is("How many residues are images."),
			"fixed_points": decimal.orNull().is("How many residues are their own images."),
			"cycle_count":  decimal.orNull().is("The number of cycles, and so of pieces."),
			"cycles": listOf(object(fields{
				"length": decimal.is("The number of residues on a cycle."),
				"count":  decimal.is("How many cycles have that length."),
			})).orNull().is("By ascending length."),
			"height": natural.orNull().is("The longest way into a cycle."),
			"note?":  text.is("Why a field is null."),
		}),
		"Table": object(ofRing, fields{
			"of":      oneOf("powers", "products").is("What the cells hold."),
			"rows":    listOf(decimal).sized(1, limits.TableRows).is("The residues: by component for powers, and ascending for products."),
			"columns": listOf(decimal).is("The exponents, or the residues again."),
			"cells":   listOf(listOf(decimal)).is("A list for each row."),
		}),

		"Ideals": object(ofRing, paged, fields{
			"nilradical": decimal.is("The generator of the nilradical: the product of the primes of m."),
			"ascending":  boolean.is("Whether the generators ascend. They do whenever they are 4,096 or fewer."),
			"ideals": listOf(object(fields{
				"generator":  decimal.is("The divisor g of m whose multiples it holds."),
				"size":       decimal.is("How many elements it has."),
				"idempotent": decimal.orNull().is("The idempotent that generates it, or null if none does."),
				"maximal":    boolean.is("Whether it is maximal, and so prime."),
			})).sized(0, limits.Rows).is("One page."),
		}),

		"ConsistentLattice": object(fields{
			"m":        decimal.is("The greatest element."),
			"bottom":   decimal.is("The least element."),
			"size":     decimal.is("How many elements it has."),
			"elements": listOf(decimal).sized(0, limits.LatticeNodes).orNull().is("The elements in ascending order, or null for too many."),
			"interval": text.is("The path and query of the interval of idempotents that it is isomorphic to."),
		}),
		"Divisibility": object(noted, fields{
			"lattices":       listOf(ref("ConsistentLattice")).sized(1, limits.ConsistentLattices).is("The lattices compared."),
			"shared":         listOf(decimal).orNull().is("The elements that all have, or null for too many."),
			"shared_lattice": ref("ConsistentLattice").is("The lattice that those form."),
			"infinite":       boolean.is("Whether this is a window on an infinite lattice."),
		}),
	}
}
