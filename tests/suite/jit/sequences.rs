//! Sequences in compiled code, at the moments when they change their form.

use super::output;

fn az(body: &str) -> String {
    output(&format!("#lang az\n{body}"))
}

#[test]
fn an_array_may_move_under_a_loop_that_reads_it() {
    // Each item is the sum of the two before it, so every read follows some growth.
    let source = "MA1 G 1K1  MA2 G 3
        P MA1A(MA2) G V(B5 K V(B1 K MA1A(V(B2 K MA2 K 1)) K MA1A(V(B2 K MA2 K 2))) K 1000)
        MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 3001) T J-1 E
        R1 G MA1A1499  R1 G 32KZ  R1 G MA1A1500  R1 G 32KZ  R1 G MA1A2999";
    // Fibonacci numbers repeat their last three digits every 1,500 steps.
    assert_eq!(az(source), "1 0 1");
}

#[test]
fn an_array_filled_in_strides_ends_at_its_last_item() {
    let source = "MA1 G ZKZ  MA2 G 3  MA3 G 0
        P MA1A(MA2) G NZ  I V(B5 K MA2 K 900) Q 0 T MA3 G V(B1 K MA3 K L MA1) E
        MA2 G V(B1 K MA2 K 3)  I V(B6 K MA2 K 4000) T J-1 E
        R1 G MA3  R1 G 32KZ  R1 G L MA1";
    assert_eq!(az(source), "9000 3999");
}

#[test]
fn the_slots_before_one_that_is_set_past_a_gap_are_nothing() {
    // Each round leaves numbers in freed cells, which a gap that was not filled would show.
    for (slot, item) in [("(MA4)", "7"), ("(MA4)", "(7KZ)"), ("(MA4)", "(7Q7)"), ("5", "7")] {
        let source = format!(
            "MA2 G 0  MA3 G 0
            P MA6 G 9K9K9K9K9K9K9K9K9K9  MA1 G ZKZ  MA4 G V(B1 K V(B5 K MA2 K 9) K 1)
            I V(B5 K MA2 K 4) Q 0 T MA1A1 G {item} E  MA1A{slot} G {item}  MA5 G 1
            P I MA1A(MA5) T MA3 G V(B1 K MA3 K 1) E  MA5 G V(B1 K MA5 K 1)  I V(B6 K MA5 K 12) T J-1 E
            I N L MA1 Q {slot} T R1 G 63KZ E
            MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 36000) T J-2 E
            R1 G MA3"
        );
        assert_eq!(az(&source), if slot == "5" { "45000" } else { "44000" });
    }
}

#[test]
fn a_loop_of_pushes_is_seen_through_another_name_for_its_list() {
    let source = ">lurk moar
        >implying fill isn't >function{to seen n} {
            >implying i isn't 0
            >bump i < n { >push to (>length seen) >implying i wasn't i + 1 }
            gb2 (>length to) + (>get to (n - 1))
        }
        >implying sum isn't 0 >implying n isn't 1
        >bump n < 300 {
            >implying own isn't >list
            >implying sum wasn't sum + (>fill own own n) + (>fill (>list) own n)
            >implying n wasn't n + 1
        }
        >mfw sum";
    assert_eq!(output(source), "179101\n");
}

#[test]
fn a_loop_that_has_only_refilled_an_array_may_come_to_lengthen_it() {
    let source = "MA1 G ZKZ  MA2 G 1  MA4 G 200
        P MA3 G 1
          P MA1A(MA3) G MA2  MA3 G V(B1 K MA3 K 1)  I V(B6 K MA3 K MA4) T J-1 E
          I V(B6 K 300 K MA2) T MA4 G V(B1 K MA4 K 1) E
          MA2 G V(B1 K MA2 K 1)
        I V(B6 K MA2 K 401) T J-2 E
        R1 G L MA1  R1 G 32KZ  R1 G MA1A298";
    assert_eq!(az(source), "298 400");
}

#[test]
fn an_index_of_two_counters_is_checked_for_the_round_that_is_really_the_last() {
    // With a step of 10 the last index is 90 - 99 + 8, though 99 - 99 + 8 would be in range.
    let source = ">lurk moar >implying xs isn't >list >bump (>length xs) < 50 >push xs 1
        >implying sweep isn't >function{by back} {
            >implying i isn't 0 >implying j isn't 0 >implying sum isn't 0
            >bump i < 100 {
                >implying sum wasn't sum + (>get xs i - j + 8)
                >implying i wasn't i + by >implying j wasn't j + back
            }
            sum
        }
        >implying n isn't 0
        >bump n < 3000 { >sweep (n % 3 + 8) (n % 3 + 8) >implying n wasn't n + 1 }
        >mfw >sweep 10 11";
    let (output, error) = super::in_every_tier(source);
    assert!(output.is_empty() && error.is_some_and(|it| it.contains("cannot be negative")));
}

#[test]
fn a_stack_is_measured_rightly_as_it_empties_and_fills() {
    let source = "MA1 G ZKZ  MA2 G 0  MA3 G 0
        P I V(B6 K V(B5 K MA2 K 6) K 3) T MA1A(V(B1 K L MA1 K 1)) G MA2 K Z N MA1A(L MA1) G Z E
        MA3 G V(B1 K MA3 K L MA1)  MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 600) T J-1 E
        R1 G MA3";
    assert_eq!(az(source), "900");
}

#[test]
fn a_record_that_was_cut_short_has_lost_its_fields() {
    let source = "MA1 G F Y X SA1A3 E  MA2 G 0  MA3 G 0
        P MA4 G 1K2K5  I V(B6 K 89 K MA2) T L MA4 G 2 E
        MA3 G V(B1 K MA3 K V(MA1 K MA4))  MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 100) T J-1 E
        R1 G MA3";
    assert_eq!(az(source), "450");
}

#[test]
fn a_call_notices_when_its_function_object_is_changed() {
    let source = "MA1 G F Y X SA2 E  MA2 G 0  MA3 G 0
        MA4 G F I SA1 Q 90 T MA1A2 G 7 E E
        P V(MA4 K MA2)  MA3 G V(B1 K MA3 K X MA1A2)  V MA1
        MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 100) T J-1 E
        R1 G MA3";
    assert_eq!(az(source), "70");
}

#[test]
fn young_objects_live_on_in_an_old_table() {
    // Enough is allocated for several minor collections, between which only the table holds them.
    let source = "MA1 G ZKZ  MA2 G 0  MA3 G 0
        P MA4 G V(B1 K V(B5 K MA2 K 50000) K 1)  MA3 G V(B1 K MA3 K X MA1A(MA4)A1)
        MA1A(MA4) G MA2 K Z  MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 150000) T J-1 E
        R1 G MA3";
    assert_eq!(az(source), "4999950000");
}

#[test]
fn a_list_that_is_read_under_one_name_may_grow_under_another() {
    let source = "MA1 G F SA3 G 1  SA4 G 0
          P SA4 G V(B1 K SA4 K SA1A(SA3))  SA3 G V(B1 K SA3 K 1)  SA2A(SA3) G 2
          I V(B6 K SA3 K 200) T J-1 E
          Y SA4 E
        MA2 G ZKZ  MA3 G 1  P MA2A(MA3) G 1  MA3 G V(B1 K MA3 K 1)  I V(B6 K MA3 K 200) T J-1 E
        MA4 G ZKZ  MA4A1 G 1  R1 G V(MA1 K MA2 K MA4)  R1 G 32KZ
        MA4 G ZKZ  MA4A1 G 1  R1 G V(MA1 K MA4 K MA4)";
    assert_eq!(az(source), "199 397");
}

#[test]
fn an_argument_outlives_the_making_of_a_big_number_just_before_its_call() {
    // With so many callees the call is a general one, and `MA3` is written back just before it.
    let callees = ["(F MA5A(MA2) G SA1 E)"; 5].join(" K ");
    let source = format!(
        "MA1 G {callees}  MA2 G 1  MA5 G ZKZ
        P MA6 G MA1A(V(B1 K 1 K V(B5 K MA2 K 5)))  MA3 G V(B3 K MA2 K 9000000000000000000)
        V(MA6 K (MA2 K 1))  MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 200) T J-1 E
        R1 G MA5A199A1"
    );
    assert_eq!(az(&source), "199");
}

#[test]
fn a_list_that_starts_in_its_sites_mould_can_still_hold_anything() {
    // The rows have five integers until round 300. Then they have nine, and start with an object.
    let source = "MA1 G 0  MA2 G 0  MA5 G 5  MA6 G 7
        P MA3 G MA6 K Z  MA4 G 2
          P MA3A(MA4) G MA4  MA4 G V(B1 K MA4 K 1)  I N V(B6 K MA5 K MA4) T J-1 E
          MA2 G V(B1 K MA2 K V(B1 K L MA3 K V(B1 K X MA3A9 K L MA3A1)))
          MA1 G V(B1 K MA1 K 1)  I MA1 Q 300 T MA5 G 9  MA6 G 1K2 E
        I V(B6 K MA1 K 400) T J-2 E
        R1 G MA2";
    assert_eq!(az(source), (300 * (5 + 3) + 100 * (9 + 9 + 2)).to_string());
}

#[test]
fn a_table_of_letters_keeps_slots_on_both_sides_of_its_first() {
    let source = "MA1 G 0  MA2 G 0
        P MA3 G ZKZ  MA3A110 G 1  MA3A(V(B1 K 90 K V(B5 K MA1 K 50))) G 2  MA3A1 G 4
          MA2 G V(B1 K MA2 K V(B1 K L MA3 K V(B1 K MA3A110 K V(B1 K MA3A1 K X MA3A89))))
          MA1 G V(B1 K MA1 K 1)  I V(B6 K MA1 K 200) T J-1 E
        R1 G MA2";
    let round = |slot: u32| slot.max(110) + if slot == 110 { 2 } else { 1 } + 4;
    assert_eq!(az(source), (4 * (90..140).map(round).sum::<u32>()).to_string());
}

/// The list is long enough for vectors, and only its item 41 overflows or is refused.
#[test]
fn a_failure_in_mid_vector_comes_in_its_own_round() {
    let run = |odd: &str, last: &str| {
        super::in_every_tier(&format!(
            "#lang gscript\n>lurk moar
            >implying double isn't >function{{xs end}} {{ >implying i isn't 0
                >bump i < end {{ >put xs i (>get xs i) + (>get xs i) >implying i wasn't i + 1 }} }}
            >implying xs isn't >list
            >bump (>length xs) < 60 >push xs 1000
            >implying round isn't 0
            >bump round < 50 {{ >double (>slice xs 0 60) 60 >implying round wasn't round + 1 }}
            >put xs 41 {odd}
            >double xs {last}
            >mfw >slice xs 40 43"
        ))
    };
    assert_eq!(run("4611686018427387904", "60").0, "list{2000 9223372036854775808 2000}\n");
    assert_eq!(run("1", "42").0, "list{2000 2 1000}\n");
    assert!(run("1", "61").1.unwrap().contains("the list has no item 60"));
}

#[test]
fn a_vector_loop_sees_what_earlier_rounds_stored_in_the_same_list() {
    for gap in [1, 2, 3, 7, 15, 16, 17] {
        let source = format!(
            "#lang gscript\n>lurk moar
            >implying shift isn't >function{{from to gap}} {{ >implying i isn't 0
                >bump i < 80 {{ >put to (i + gap) (>get from i) + 1 >implying i wasn't i + 1 }} }}
            >implying xs isn't >list
            >bump (>length xs) < 100 >push xs 0
            >implying round isn't 0
            >bump round < 50 {{ >shift xs (>slice xs 0 100) 1 >implying round wasn't round + 1 }}
            >shift xs xs {gap}
            >mfw >get xs 79"
        );
        assert_eq!(output(&source), format!("{}\n", 79 / gap));
    }
}
