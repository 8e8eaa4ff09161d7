//! The JIT: what it makes of small programs, and that no program can tell it from the interpreter.

mod arithmetic;
mod listings;
mod sequences;

use banter::{JitMode, Session};

use crate::support::{Outcome, run, with_file};

/// What a program prints. It must be the same, with any error, however soon the code is compiled.
fn in_every_tier(source: &str) -> (String, Option<String>) {
    let outcome = |mode, warm_up| {
        let mut session = Session::new();
        session.set_jit(mode);
        session.set_warm_up(warm_up);
        let error = session.eval(source).err().map(|error| error.to_string());
        (String::from_utf8(session.take_output()).unwrap(), error)
    };
    let expected = outcome(JitMode::Off, 0);
    for warm_up in [0, 3, 40] {
        assert_eq!(outcome(JitMode::Eager, warm_up), expected, "after a warm-up of {warm_up}");
    }
    expected
}

fn output(source: &str) -> String {
    let (output, error) = in_every_tier(source);
    assert_eq!(error, None);
    output
}

/// The number after `label` in the report of `--stats`.
fn figure(outcome: &Outcome, label: &str) -> u64 {
    let (_, rest) =
        outcome.errors.split_once(label).unwrap_or_else(|| panic!("{}", outcome.errors));
    rest.trim_start().split(|it: char| !it.is_ascii_digit()).next().unwrap().parse().unwrap()
}

#[test]
fn hello_world_compiles_nothing() {
    let outcome = with_file(&["run", "--stats"], "hello.fet", "Make slave scream \"Hello\"");
    assert_eq!(figure(&outcome, "compilations:"), 0);
}

#[test]
fn a_number_that_overflows_in_mid_loop_stays_exact() {
    let source = "
        >implying x isn't 1
        >implying i isn't 0
        >bump i < 70 { >implying x wasn't x * 2  >implying i wasn't i + 1 }
        >mfw x";
    assert_eq!(output(source), "1180591620717411303424\n");
}

#[test]
fn a_whole_number_that_turns_fractional_in_mid_loop_stays_exact() {
    let source = "Lick Cake one trillion times\nLick Guests fifteen times\nWhile Count is submissive to Guests\n  \
        Flog Cake ten times\n  Lick Count\nMake slave scream Cake";
    assert_eq!(output(source), "one over one thousand\n");
}

#[test]
fn assigning_a_constant_global_reaches_the_frames_that_are_running() {
    // `down` is too deep to be inlined all the way, so the assignment happens under compiled frames.
    let source = "
        >implying step isn't 1
        >implying down isn't >function{n change} {
            n is 0 TIER: { change TIER: >implying step wasn't 1000 100% accurate  gb2 0 } 100% accurate
            gb2 (>down n - 1 change) + step
        }
        >implying i isn't 0
        >bump i < 20 { >down 30 false  >implying i wasn't i + 1 }
        >mfw >down 30 true";
    assert_eq!(output(source), "30000\n");
}

#[test]
fn an_invalidation_is_not_lost_behind_a_caught_throw() {
    let source = "#lang az
        MA1 G 1
        MA2 G F I SA1 Q 0 T I SA2 T MA(V(B2 K 2 K 1)) G 1000 E  O 0 E  Y V(B1 K V(MA2 K V(B2 K SA1 K 1) K SA2) K 0) E
        MA3 G F I SA1 Q 0 T H V(MA2 K 12 K SA2) T E  Y 0 E  Y V(B1 K V(MA3 K V(B2 K SA1 K 1) K SA2) K MA1) E
        MA4 G 60  P V(MA3 K 12 K 0)  MA4 G V(B2 K MA4 K 1)  I MA4 T J-1 E
        R1 G V(MA3 K 12 K 1)";
    assert_eq!(output(source), "12000");
}

#[test]
fn a_trace_is_the_same_through_inlined_and_replaced_frames() {
    let source = "
        >implying share isn't >function{n} 100 / n
        >implying pass isn't >function{n} >share n
        >implying outer isn't >function{n} 1 + (>pass n)
        >implying i isn't 60
        >bump true { >outer i  >implying i wasn't i - 1 }";
    let error = in_every_tier(source).1.unwrap();
    for part in [
        "`n` is 0",
        "in `share`, reached by a tail call at <input 1>:3:43, which dropped the frame of `pass`",
        "in `pass`, called at <input 1>:4:49",
        "in `outer`, called at <input 1>:6:22",
    ] {
        assert!(error.contains(part), "{error}");
    }
}

#[test]
fn every_tier_runs_out_of_depth_at_the_same_call() {
    let source =
        "#lang az\nMA1 G 0  MA2 G F MA1 G V(B1 K MA1 K 1)  V MA2  Z E  H V MA2 T R1 G MA1 E";
    assert_eq!(output(source), "249999");
}

#[test]
fn tail_calls_between_the_tiers_use_no_stack() {
    // With this many parameters `wide` is never compiled, while `narrow` is.
    let names: Vec<String> = (0..40).map(|index| format!("p{index}")).collect();
    let source = format!(
        ">implying wide isn't >function{{n {}}} >relay n
        >implying relay isn't >function{{n}} >narrow n
        >implying narrow isn't >function{{n}} n is 0 TIER: \"done\" SHIT TIER: >wide n - 1 {} 100% accurate
        >mfw >narrow 260000",
        names.join(" "),
        "0 ".repeat(names.len()),
    );
    assert_eq!(run("tail.gs", &source).output, "done\n");
}

#[test]
fn objects_that_were_never_made_appear_at_an_exit() {
    let source = "
        >implying kept
        >implying i isn't 0
        >bump i < 100 {
            >implying count isn't i
            >implying next isn't >function{} { >implying count wasn't count + 1  gb2 count }
            >next
            i is 90 TIER: >implying kept wasn't next 100% accurate
            >next
            >implying i wasn't i + 1
        }
        >mfw >kept";
    assert_eq!(output(source), "93\n");
}

#[test]
fn strings_join_on_both_sides_of_the_short_form() {
    let source = "
        >implying text isn't \"\"
        >implying i isn't 0
        >bump i < 60 {
            >implying text wasn't (>rune \"abcdé\" i % 5) + text
            i % 20 is 19 TIER: { >mfw text  >implying text wasn't \"\" } 100% accurate
            >implying i wasn't i + 1
        }
        >implying long isn't \"0123456789012345678901234\" + \"a\"
        >mfw long + \"b\"
        >mfw long + \"c\"";
    let expected = format!("{}\n", "édcba".repeat(4)).repeat(3)
        + "0123456789012345678901234ab\n0123456789012345678901234ac\n";
    assert_eq!(output(source), expected);
}

#[test]
fn a_loop_whose_types_keep_changing_stops_being_compiled_again() {
    let source = include_str!("../../benches/programs/unstable.gs").replace(">int >yfw", "60000");
    let outcome = with_file(&["run", "--stats", "--jit", "eager"], "unstable.gs", source);
    assert!((1..30).contains(&figure(&outcome, "compilations:")), "{}", outcome.errors);
}

#[test]
fn the_end_of_a_compiled_loop_is_no_surprise_to_the_loop_around_it() {
    let source = ">lurk moar >implying i isn't 0 >implying sum isn't 0
        >bump i < 40 {
            >implying j isn't 0
            >bump j < 500 { >implying sum wasn't sum + j >implying j wasn't j + 1 }
            >implying i wasn't i + 1
        }
        >mfw sum";
    let outcome = with_file(&["run", "--stats", "--jit", "eager"], "nest.gs", source);
    assert_eq!(outcome.output, "4990000\n");
    assert_eq!(figure(&outcome, "deoptimisations:"), 0, "{}", outcome.errors);
}

#[test]
fn a_generator_modulo_two_to_the_64_makes_no_big_integers() {
    let source = "
        >implying x isn't 1
        >implying i isn't 0
        >bump i < 300000 {
            >implying x wasn't (x * 6364136223846793005 + 1442695040888963407) % 18446744073709551616
            >implying i wasn't i + 1
        }
        >mfw x";
    let next = |x: u64, _| x.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
    let outcome = with_file(&["run", "--stats", "--jit", "eager"], "generator.gs", source);
    assert_eq!(outcome.output, format!("{}\n", (0..300000).fold(1, next)));
    assert_eq!(figure(&outcome, "collections:"), 0, "{}", outcome.errors);
}

#[test]
fn cyclic_closures_are_collected_from_compiled_code() {
    let source = "
        >implying last
        >implying i isn't 0
        >bump i < 300000 {
            >implying me
            >implying me wasn't >function{} me
            >implying last wasn't me
            >implying i wasn't i + 1
        }";
    let outcome =
        with_file(&["run", "--stats", "--jit", "eager", "--max-memory", "1M"], "cycles.gs", source);
    assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
    assert!(figure(&outcome, "collections:") > 5);
}

#[test]
fn a_huge_hot_loop_is_compiled_in_pieces() {
    let body = ">implying x wasn't (x * 3 + 1) % 1000003\n".repeat(4000);
    let source = format!(
        ">implying x isn't 1\n>implying i isn't 0\n>bump i < 3 {{\n{body}>implying i wasn't i + 1 }}\n>mfw x"
    );
    let outcome = with_file(&["run", "--stats", "--jit", "eager"], "huge.gs", source);
    assert_eq!(
        outcome.output,
        format!("{}\n", (0..12000).fold(1u64, |x, _| (x * 3 + 1) % 1000003))
    );
    assert!(!outcome.errors.contains("too large"), "{}", outcome.errors);
    assert!(figure(&outcome, "compilations:") >= 5, "{}", outcome.errors);
}

#[test]
fn locals_pass_from_piece_to_piece_and_round_the_loop() {
    let step = "furthermore, x % 3 > 0 TIER: >implying y wasn't (y + x + i) % 1009 100% accurate
        >implying x wasn't (x * 3 + y) % 1009\n";
    let source = format!(
        ">implying f isn't >function{{x y}} {{ >implying i isn't 0
        >bump i < 9 {{\n{}>implying i wasn't i + 1 }}\nx }}\n>mfw (>f 1 2)",
        step.repeat(1500)
    );
    let (mut x, mut y) = (1, 2);
    for i in (0..9).flat_map(|i| [i; 1500]) {
        y = if x % 3 > 0 { (y + x + i) % 1009 } else { y };
        x = (x * 3 + y) % 1009;
    }
    let outcome = with_file(&["run", "--stats", "--jit", "eager"], "locals.gs", source);
    assert_eq!(outcome.output, format!("{x}\n"));
    assert!(outcome.errors.contains("compiled piece"), "{}", outcome.errors);
}

/// `PR_SET_MDWE` makes the kernel refuse executable memory, as hardened systems do.
#[cfg(target_os = "linux")]
#[test]
fn without_executable_memory_there_is_one_warning() {
    use std::os::unix::process::CommandExt;
    let source = ">implying f isn't >function{n} n + 1\n>implying i isn't 0\n>bump i < 50 >implying i wasn't >f i\n>mfw i";
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_banter"));
    command.args(["--jit", "eager", "--lang", "gscript", "-e", source]);
    // SAFETY: `prctl` is safe between fork and exec.
    let deny = || match unsafe {
        libc::prctl(
            libc::PR_SET_MDWE,
            libc::PR_MDWE_REFUSE_EXEC_GAIN as libc::c_ulong,
            0usize,
            0usize,
            0usize,
        )
    } {
        0 => Ok(()),
        _ => Err(std::io::Error::last_os_error()),
    };
    // SAFETY: as above.
    let Ok(done) = unsafe { command.pre_exec(deny) }.output() else {
        return eprintln!("skipped: the kernel is too old");
    };
    let errors = String::from_utf8_lossy(&done.stderr);
    assert_eq!(
        (&done.stdout[..], errors.matches("warning").count()),
        (&b"50\n"[..], 1),
        "{errors}"
    );
}

#[test]
fn a_copy_made_by_compiled_code_is_its_own_object() {
    let source = "#lang az
        MA1 G 1K2K3  MA2 G 60  MA4 G 0
        P MA3 G C MA1  MA3A1 G MA2  MA4 G V(B1 K MA4 K V(B1 K MA3A1 K MA1A1))
          I MA2 Q 9 T MA1A9 G 5 E
          MA2 G V(B2 K MA2 K 1)  I MA2 T J-1 E
        R1 G MA4  R1 G 32KZ  R1 G L MA3";
    assert_eq!(output(source), "1890 9");
}

#[test]
fn a_crowd_of_tasks_can_wait() {
    let source = "MA1 G 40000  MA3 G 0\nP D W MA2 T MA3 G V(B1 K MA3 K S) E  MA1 G V(B2 K MA1 K 1)  I MA1 T J-1 E\n\
        D 1 T MA2 G 1  D 1 T R1 G MA3 E E";
    assert_eq!(with_file(&["run"], "crowd.az", source).output, "40000");
}

#[test]
fn a_sum_is_exact_all_the_way_past_64_bits() {
    // The check on adding a number of known range is stricter than it need be, near the end.
    let source = "
        >implying sum isn't 9223372036854775807 - 50 * 1000000
        >implying i isn't 0
        >bump i < 100 { >implying sum wasn't sum + (999999 + i) % 2000000  >implying i wasn't i + 1 }
        >mfw sum";
    let expected = i128::from(i64::MAX) - 50_000_000 + (999_999..1_000_099).sum::<i128>();
    assert_eq!(output(source), format!("{expected}\n"));
}

#[test]
fn code_that_loses_bet_after_bet_is_still_right() {
    // Every 3,000 calls another constant changes, which uses up one more version.
    let names: Vec<String> = (0..20).map(|index| format!("c{index}")).collect();
    let mut source: String =
        names.iter().map(|name| format!(">implying {name} isn't 0\n")).collect();
    source += &format!(
        ">implying sum isn't >function{{}} {}\n>implying total isn't 0\n",
        names.join(" + ")
    );
    source += ">implying run isn't >function{n} n is 0 TIER: 0 SHIT TIER: { >implying total wasn't total + (>sum) >run n - 1 } 100% accurate\n";
    source.extend(names.iter().map(|name| format!(">run 3000\n>implying {name} wasn't 1\n")));
    assert_eq!(output(&(source + ">mfw total")), format!("{}\n", 3000 * (0..20).sum::<i32>()));
}

#[test]
fn a_throw_passes_compiled_frames_without_costing_them_their_code() {
    let source = "MA1 G F I SA1 Q 0 T I V(B5 K SA2 K 2) T O SA2 E Y 0 E
          Y V(B1 K V(MA1 K V(B2 K SA1 K 1) K SA2) K 0) E
        MA2 G 0  MA3 G 0
        P H V(MA1 K 20 K MA2) T MA3 G V(B1 K MA3 K S) E
        MA2 G V(B1 K MA2 K 1)  I V(B6 K MA2 K 4000) T J-1 E
        R1 G MA3";
    assert_eq!(output(&format!("#lang az\n{source}")), "4000000");
    let outcome = with_file(&["run", "--stats"], "throws.az", source);
    assert_eq!(figure(&outcome, "deoptimisations:"), 0);
}

#[test]
fn only_a_single_digit_is_read_inline() {
    let source = r#"
        >implying text isn't "0123456789"
        >implying i isn't 0
        >implying total isn't 0
        >bump i < 100 { >implying total wasn't total + (>int (>rune text i % 10))  >implying i wasn't i + 1 }
        >mfw total
        >implying read isn't >function{s} >int s
        >bump i > 0 { >read "7"  >implying i wasn't i - 1 }
        >mfw >read "71"
        >mfw >read ":""#;
    let (printed, error) = in_every_tier(source);
    assert_eq!(printed, "450\n71\n");
    assert!(error.is_some_and(|error| error.contains("Integer")));
}
