//! Snapshots of the optimised IR: each shows what one part of the optimiser is for.

use crate::support::{Outcome, banter, with_file};

/// The last compilation of a program. A dump compiles on the running thread, so it always agrees.
fn optimised(name: &str, source: &str) -> String {
    let outcome = with_file(&["dump", "--stage", "opt"], name, source);
    assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
    let title = outcome.output.rfind(", version ").expect("something is compiled");
    outcome.output[outcome.output[..title].rfind("; ").unwrap()..].to_owned()
}

fn gscript_loop(before: &str, body: &str) -> String {
    let source = format!(
        "{before}\n>implying total isn't 0\n>implying i isn't 0\n>bump i < 3000 {{\n{body}\n>implying i wasn't i + 1\n}}"
    );
    optimised("loop.gs", &source)
}

#[test]
fn globals_live_in_registers_and_a_bounded_counter_has_no_overflow_check() {
    let source = "Lick Limit 3000 times\nWhile Count is submissive to Limit\n  Have Count lick Total\n  Lick Count";
    insta::assert_snapshot!(optimised("sum.fet", source));
}

#[test]
fn small_fractions_need_no_helper() {
    let source = "Lick Limit 3000 times\nWorship Part\nWhile Count is submissive to Limit\n  \
        Make Part moan Count\n  Flog Part six times\n  Lick Count";
    insta::assert_snapshot!(optimised("sixths.fet", source));
}

#[test]
fn a_closure_and_its_cell_that_do_not_escape_are_not_made() {
    let body = ">implying n isn't i\n>implying twice isn't >function{} >implying n wasn't n + n\n\
        >twice\n>implying total wasn't total + n";
    insta::assert_snapshot!(gscript_loop("", body));
}

#[test]
fn records_that_hand_over_their_fields_are_read_without_a_call_or_a_closure() {
    let source = ">implying pair isn't >function{x y} >function{use} >use x y
        >implying dot isn't >function{a b} >a >function{x y} >b >function{p q} x * p + y * q
        >implying i isn't 0
        >bump i < 3000 { >implying i wasn't i + (>dot (>pair i 1) (>pair 0 1)) }";
    let listing = optimised("dot.gs", source);
    assert!(listing.starts_with("; loop"), "{listing}");
    assert!(!listing.contains("Call") && !listing.contains("Allocate"), "{listing}");
}

#[test]
fn floats_pass_unboxed_through_inlined_functions() {
    let before = ">implying square isn't >function{x} x * x\n>implying sum isn't 0.0";
    insta::assert_snapshot!(gscript_loop(before, ">implying sum wasn't sum + (>square i / 4.0)"));
}

#[test]
fn a_short_branch_that_goes_both_ways_becomes_a_select() {
    let body = "i % 3 is 0 TIER: >implying total wasn't total + 2 SHIT TIER: >implying total wasn't i 100% accurate";
    insta::assert_snapshot!(gscript_loop("", body));
}

#[test]
fn tail_calls_between_two_functions_become_one_loop() {
    let source =
        ">implying even isn't >function{n} n is 0 TIER: true SHIT TIER: >odd n - 1 100% accurate
        >implying odd isn't >function{n} n is 0 TIER: false SHIT TIER: >even n - 1 100% accurate
        >even 10\n>even 11\n>even 5000";
    insta::assert_snapshot!(optimised("parity.gs", source));
}

#[test]
fn an_az_call_makes_no_object_and_its_slots_are_registers() {
    let source = "MA1 G F SA2 G V(B1 K SA1 K SA1) Y SA2 E  MA2 G 3000  MA3 G 0
        P MA3 G V(B1 K MA3 K V(MA1 K MA2))  MA2 G V(B2 K MA2 K 1)  I MA2 T J-1 E";
    insta::assert_snapshot!(optimised("double.az", source));
}

#[test]
fn a_chain_is_checked_once_before_its_loop() {
    let source = format!(
        "Make Rope moan \"{}\"\nBind Knot to Rope\n  Have Knot lick Total",
        "a".repeat(3000)
    );
    insta::assert_snapshot!(optimised("links.fet", &source));
}

#[test]
fn a_short_inner_loop_has_no_poll() {
    let body = ">implying j isn't 0\n>bump j < 8 { >implying total wasn't total + j  >implying j wasn't j + 1 }";
    insta::assert_snapshot!(gscript_loop("", body));
}

#[test]
fn assembly_is_shown_under_its_source_lines() {
    let source = "Lick Limit 3000 times\nWhile Count is submissive to Limit\n  Have Count lick Total\n  Lick Count";
    let [asm, clif] = ["asm", "clif"]
        .map(|stage| with_file(&["dump", "--stage", stage], "sum.fet", source).output);
    assert!(clif.contains("iadd"), "{clif}");
    assert!(
        asm.contains("; sum.fet:3: Have Count lick Total\n") || cfg!(not(target_arch = "x86_64")),
        "{asm}"
    );
}

#[test]
fn a_unit_is_shown_after_each_pass_that_is_not_turned_off() {
    let dump = |skipped: &str| {
        let source =
            "#lang az\nMA1 G 1K2  MA2 G 3000  P MA3 G L MA1  MA2 G V(B2 K MA2 K 1)  I MA2 T J-1 E";
        let mut command = banter();
        command.env("BANTER_SKIP_PASSES", skipped);
        Outcome::of(command.args(["dump", "--stage", "passes", "--eval", source]))
    };
    let (all, some) = (dump("").output, dump("hoist,restarts").output);
    assert!(all.contains("; as specialised\n") && all.contains("; after hoist\n"), "{all}");
    assert!(some.contains("; after dead\n") && !some.contains("; after hoist\n"), "{some}");
    assert!(dump("hoists").errors.contains("is no pass"));
}

#[test]
fn a_list_in_one_form_is_measured_and_changed_with_no_slow_path() {
    let source = "MA1 G 1K2K3  MA2 G 3000
        P MA1A(L MA1) G MA2  MA2 G V(B2 K MA2 K 1)  I MA2 T J-1 E";
    let listing = optimised("last.az", source);
    assert!(listing.contains("Store(Item") && !listing.contains("Perform"), "{listing}");
}

#[test]
fn pure_built_ins_and_intrinsics_need_no_helper() {
    let before = ">lurk moar\n>implying text isn't \"tea for two\"";
    let terms = [
        "(>pow 3 5) + (>int \"12\") + (>length (>string 2.5))",
        "(>pow i 3) + (>pow 2 i % 9)",
        "(>code (>char 97 + i % 9))",
        "(>length (>slice text (i % 4) 9))",
    ];
    for term in terms {
        let listing = gscript_loop(before, &format!(">implying total wasn't total + {term}"));
        assert!(!listing.contains("Perform"), "{listing}");
    }
}

#[test]
fn equality_with_a_literal_text_needs_no_helper() {
    let source = "MA1 G 0  MA2 G 0  MA3 G 104K105K33
        P I MA3 Q (104K105K33) T MA2 G V(B1 K MA2 K 1) E
        I V(B6 K (MA1 G V(B1 K MA1 K 1)) K 3000) T J-1 E";
    let listing = optimised("equal.az", source);
    assert!(!listing.contains("Perform"), "{listing}");
}

#[test]
fn a_loop_is_compiled_for_each_function_that_it_is_given() {
    let fold = ">implying fold isn't >function{f} {
        >implying total isn't 0 >implying i isn't 0
        >bump i < 5000 { >implying total wasn't >f total i; >implying i wasn't i + 1 }
    }\n";
    let calls = (1..10).map(|by| format!(">fold >function{{a b}} a + b % 7{by}\n"));
    let listing = optimised("fold.gs", &(fold.to_owned() + &calls.collect::<String>()));
    assert!(listing.starts_with("; loop") && !listing.contains("Call"), "{listing}");
    assert!(listing.contains(", 79") && !listing.contains(", 78"), "{listing}");
}

#[test]
fn a_switch_whose_cases_come_one_by_one_is_not_compiled_again_for_each() {
    let cases: String = (0..12).map(|job| format!("job is {job} TIER: >work {job}\n")).collect();
    let source = format!(
        ">implying total isn't 0 >implying work isn't >function{{n}} >implying total wasn't total + n
        >implying i isn't 0
        >bump i < 120000 {{ >implying job isn't i / 10000\n{cases}100% accurate
        >implying i wasn't i + 1 }}"
    );
    let output = with_file(&["dump", "--stage", "opt"], "jobs.gs", &source).output;
    assert_eq!(output.matches("; loop at").count(), 3);
}

#[test]
fn an_array_that_began_as_a_record_is_read_only_as_an_array() {
    let source = "MA1 G 1KZ  MA2 G 1
        P MA3 G V(B5 K V(B1 K MA1A(MA2) K MA2) K 1000)  MA2 G V(B1 K MA2 K 1)  MA1A(MA2) G MA3
        I V(B6 K MA2 K 3000) T J-1 E";
    let listing = optimised("grown.az", source);
    assert!(
        listing.contains("Load(Item(Ints") && !listing.contains("Load(Item(Mixed"),
        "{listing}"
    );
}

#[test]
fn more_closures_than_can_be_inlined_do_not_spoil_those_that_can() {
    let before = ">implying vec isn't >function{x y} >function{use} >use x y
        >implying dot isn't >function{a b} >a >function{x y} >b >function{p q} x * p + y * q";
    let dots = ">implying total wasn't total + (>dot (>vec i 2) (>vec 3 i))\n".repeat(200);
    let listing = gscript_loop(before, &dots);
    assert!(listing.contains("too much has been inlined"), "{listing}");
    let first = |name| listing.find(name).unwrap_or_else(|| panic!("no {name} in {listing}"));
    assert!(first("Exact(Multiply)") < first("Allocate"), "{listing}");
}

#[test]
fn a_call_on_a_rare_path_is_not_inlined() {
    let is_left_out = |period: usize| {
        let mixing = ">implying n wasn't (n * 31 + 7) % 1009\n".repeat(40);
        let source = format!(
            ">implying mix isn't >function{{n}} {{\n{mixing}n }}
            >implying step isn't >function{{n}} n % {period} is 0 TIER: 1 + (>mix n) SHIT TIER: n 100% accurate
            >implying i isn't 0
            >bump i < 3000 {{ >implying i wasn't i + 1 >step i }}"
        );
        with_file(&["dump", "--stage", "opt"], "rare.gs", source).output.contains("seldom takes")
    };
    assert_eq!([2, 16].map(is_left_out), [false, true]);
}

#[test]
fn a_loop_that_pushes_and_one_that_pops_are_vectorised() {
    let pushing = ">implying xs isn't >list\n>bump (>length xs) < 3000 >push xs 0.5";
    let popping = ">implying xs isn't >list\n>bump (>length xs) < 3000 >push xs 1000
        >implying sum isn't 0\n>bump (>length xs) > 0 >implying sum wasn't sum + (>pop xs)";
    for source in [pushing, popping] {
        let listing = optimised("pile.gs", &format!(">lurk moar\n{source}"));
        assert!(listing.contains(": vectorised"), "{listing}");
    }
}

#[test]
fn among_many_loops_each_has_its_own_copies_of_what_it_uses() {
    let has_copies = |loops: usize| {
        let inner = "{ >implying j isn't 0 >bump j < i % 9 { >implying j wasn't j + 1 \
            >implying total wasn't total * j % 1000 + i } }";
        let source = format!(
            ">implying total isn't 0 >implying i isn't 0
            >bump i < 3000 {{ {} >implying i wasn't i + 1 }}",
            inner.repeat(loops)
        );
        with_file(&["dump", "--stage", "clif"], "nest.gs", source).output.contains("rotr")
    };
    assert_eq!([1, 4].map(has_copies), [false, true]);
}

#[test]
fn a_hash_of_64_bits_makes_no_big_integer_and_no_high_word() {
    let before = ">lurk moar\n>implying mask isn't (>shl 1 64) - 1\n>implying h isn't 1";
    let body = ">implying h wasn't >band (>bxor h (>shr h 31)) * 13787848793156543929 + i mask
        >implying h wasn't >band (>bxor h (>shl h 13)) mask";
    let listing = gscript_loop(before, body);
    assert!(listing.contains("Multiply") && listing.contains("ShiftLeft"), "{listing}");
    assert!(!["Perform", "Pack", "Product"].iter().any(|it| listing.contains(it)), "{listing}");
}

#[test]
fn a_mask_or_a_clamp_spares_later_arithmetic_its_checks() {
    let before = ">lurk moar\n>implying x isn't 1";
    let body = ">implying x wasn't >bxor i (>band x 255) * 1000 + (>shl (>max 0 (>min x 99)) 40)";
    let listing = gscript_loop(before, body);
    assert!(listing.contains("Select") && !listing.contains("(overflow)"), "{listing}");
}

#[test]
fn a_loop_of_bits_and_sizes_is_vectorised() {
    let source = ">lurk moar\n>implying xs isn't >fill 3000 77\n>implying i isn't 0
        >bump i < 3000 { >put xs i >min 50 (>abs (>bxor (>shr (>get xs i) 2) i) - 9) >implying i wasn't i + 1 }";
    let listing = optimised("lanes.gs", source);
    assert!(listing.contains("Lanes(Shift") && listing.contains("Lanes(Select"), "{listing}");
}
