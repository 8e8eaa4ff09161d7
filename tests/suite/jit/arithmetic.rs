//! Compiled arithmetic against 128-bit arithmetic, on the operands where machine code goes wrong.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::output;

fn edgy() -> impl Strategy<Value = i64> {
    let near_a_power = (0..64u32, -2..=2i64, any::<bool>()).prop_map(|(power, offset, negate)| {
        1i64.wrapping_shl(power).wrapping_add(offset).wrapping_mul(if negate { -1 } else { 1 })
    });
    prop_oneof![-20..20i64, 0..i64::from(i32::MAX), near_a_power, any::<i64>()]
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn integers(constant in edgy().prop_filter("a divisor", |&it| it != 0), mut operands in prop::collection::vec(edgy(), 12)) {
        // Small operands come first, so that the narrow forms are compiled before they are refuted.
        operands.sort_by_key(|&operand| operand as u64);
        let mut source = format!(
            ">implying fixed isn't >function{{a}} {{ >mfw a / {constant} >mfw a % {constant} >mfw a * {constant} >mfw a + {constant} >mfw a - {constant} >mfw (a - a % {constant}) / {constant} }}
            >implying free isn't >function{{a b}} {{ >mfw a / b >mfw a % b >mfw a * b >mfw a + b >mfw a - b >mfw (a - a % b) / b }}\n"
        );
        let mut expected = String::new();
        for operand in operands {
            let (a, b) = (i128::from(operand), i128::from(constant));
            source += &format!(">fixed {a}\n>free {a} {b}\n");
            expected += &[a / b, a % b, a * b, a + b, a - b, a / b].map(|result| format!("{result}\n")).concat().repeat(2);
        }
        prop_assert_eq!(output(&source), expected);
    }

    #[test]
    fn integers_of_two_words(constant in edgy().prop_filter("a divisor", |&it| it != 0), operands in prop::collection::vec([edgy(), edgy(), edgy(), edgy()], 60)) {
        let formulas = |m: &str| format!(
            ">mfw a * b % {m} >mfw (a * b + c) % {m} >mfw (a * b - c) / {m} >mfw (a * b + c * 77) % {m} >mfw (a + b) % {m} >mfw a * b < c * {m} "
        );
        let powers = [1i128 << 32, 1 << 63, 1 << 64, -1 << 64];
        let mut source = format!(">implying all isn't >function{{a b c m}} {{ {} {}", formulas("m"), formulas(&format!("({constant})")));
        powers.iter().for_each(|power| source += &format!(">mfw a * b % ({power}) >mfw a * b / ({power}) "));
        source += ">mfw a * b % 18446744073709551616 * c }\n";
        let mut expected = String::new();
        // The first products overflow, so that the wide forms are the ones compiled.
        for words in [[i64::MAX, i64::MAX - 2, i64::MAX, 3]; 4].into_iter().chain(operands) {
            let [a, b, c, m] = words.map(i128::from);
            let m = if m == 0 { 1 } else { m };
            source += &format!(">all ({a}) ({b}) ({c}) ({m})\n");
            for m in [m, constant.into()] {
                let results = [a * b % m, (a * b + c) % m, (a * b - c) / m, (a * b + c * 77) % m, (a + b) % m];
                expected += &results.map(|result| format!("{result}\n")).concat();
                expected += &format!("{}\n", a * b < c * m);
            }
            expected += &powers.map(|power| format!("{}\n{}\n", a * b % power, a * b / power)).concat();
            expected += &format!("{}\n", a * b % (1 << 64) * c);
        }
        prop_assert_eq!(output(&source), expected);
    }

    #[test]
    fn fractions(start in 1..1000i128, step in 1..300i128) {
        let source = format!(
            "(I have a fetish for fractions)\nLick Limit 50 times\nLick Top {start} times\nLick Bottom\n\
            While Count is submissive to Limit\n  Make Sum moan Top\n  Have Bottom flog Sum\n  Make Part moan Count\n  \
            Have Top flog Part\n  Have Sum spank Part\n  Have Part worship Sum\n  Lick Top {step} times\n  Lick Bottom 7 times\n  \
            Lick Count\n  Have Sum hogtie Results\n"
        );
        let mut checks = String::from("Make Results moan\n") + &source + "Bind Knot to Results\n  Lick Place\n";
        for count in 0..50 {
            let (top, bottom) = (start + count * step, 1 + 7 * count);
            let (numerator, denominator) = (top * (count * bottom - top * top), bottom * top * bottom);
            let common = gcd(numerator, denominator);
            checks += &format!("  Make Wanted moan Nil\n  Lick Wanted {} times\n  If Place is Wanted\n", count + 1);
            checks += &format!("    Make Wanted moan \"{}/{}\"\n    If Knot is Wanted\n      Lick Right\n", numerator / common, denominator / common);
        }
        let source = format!("#lang fetlang\nWorship Wanted\nWorship Nil\n{checks}Make slave scream Right");
        prop_assert_eq!(output(&source), "fifty\n");
    }

    #[test]
    fn fractions_with_a_constant(top in -40..40i128, bottom in 1..130i128) {
        let mut source = format!("#lang fetlang\n(I have a fetish for fractions)\nWorship Fixed\nMake Fixed moan \"{top}/{bottom}\"\n");
        source += "Worship Wanted\nLick Limit 60 times\nWhile Count is submissive to Limit\n  Lick Count\n  \
            Make Sum moan Count\n  Spank Sum 30 times\n  Flog Sum 36 times\n  Make Product moan Sum\n  \
            Have Fixed lick Sum\n  Have Fixed worship Product\n  Have Sum hogtie Results\n  Have Product hogtie Results\n";
        // Equality of fractions is by their words, so each must be in lowest terms.
        source += "Bind Knot to Results\n  Make Product moan Knot\n  Lick Place\n";
        let results = (-29..=30).flat_map(|it| [it * bottom + 36 * top, it * top]);
        for (place, numerator) in (1..).zip(results) {
            let common = gcd(numerator, 36 * bottom);
            source += &format!("  Make Wanted moan \"{place}\"\n  If Place is Wanted\n");
            source += &format!("    Make Wanted moan \"{}/{}\"\n    If Product is Wanted\n      Lick Right\n", numerator / common, 36 * bottom / common);
        }
        prop_assert_eq!(output(&(source + "Make slave scream Right")), "one hundred and twenty\n");
    }
}

#[test]
fn rounding_is_right_on_both_sides_of_the_narrow_range() {
    let floats =
        [0.5, -0.5, 2.5, -2.4, 0.49999999999999994, 1073741823.5, -1073741824.5, 4e15, -9e17];
    let mut source = String::from("#lang gscript\n");
    let mut expected = String::new();
    for (name, round) in
        [("floor", f64::floor as fn(f64) -> f64), ("ceil", f64::ceil), ("round", f64::round)]
    {
        source += &format!(">implying by_{name} isn't >function{{x}} >mfw >{name} x\n");
        for float in [1.25; 50].into_iter().chain(floats) {
            source += &format!(">by_{name} ({float:.17})\n");
            expected += &format!("{}\n", round(float) as i64);
        }
    }
    assert_eq!(output(&source), expected);
}
