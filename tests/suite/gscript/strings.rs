//! Every form of string gives the answers that plain text would, in both tiers.

use std::fmt::Write;

use banter::{JitMode, Session};

/// Runs a program in the interpreter, compiled with little and with much feedback, and under stress.
fn check(program: &str, expected: &str) {
    let setups: [fn(&mut Session); 5] = [
        |session| session.set_jit(JitMode::Off),
        |session| session.set_warm_up(2),
        |session| session.set_warm_up(40),
        |session| _ = session.set_jit_stress(1),
        |session| _ = session.set_jit_stress(2),
    ];
    for (number, setup) in setups.into_iter().enumerate() {
        let mut session = Session::new();
        session.set_jit(JitMode::Eager);
        setup(&mut session);
        session.set_collector_stress(number % 2 == 0);
        session.eval_as("gscript".parse().unwrap(), program).unwrap();
        let output = String::from_utf8(session.take_output()).unwrap();
        let difference = output.lines().zip(expected.lines()).find(|(ours, theirs)| ours != theirs);
        assert_eq!(difference, None, "in setup {number}");
        assert_eq!(output.len(), expected.len());
    }
}

/// A function `word` that gives each of `words` by its index.
fn table_of(words: &[&str]) -> String {
    let cases = words.iter().enumerate().map(|(k, word)| format!("k is {k} TIER: \"{word}\"\n"));
    format!(
        ">implying word isn't >function{{k}} {{\n{}100% accurate }}\n",
        String::from_iter(cases)
    )
}

#[test]
fn every_pair_compares_and_joins() {
    let narrow = ["", "a", "b", "é", "ab", "ba", "aé", "abcdefgé", "abcdefgh", "abcdefghi"];
    let full = ["abcdefghijklmnopqrstuvw", "abcdefghijklmnopqrstuvwx", "abcdefghijklmnopqrstuvwy"];
    let wide = ["Ā", "山", "🌲", "Āÿ", "āa", "a山", "🌲a", "λόγοςλόγοςλό", "🌲🌲🌲🌲🌲🌲"];
    let long = ["abcdefghijklmnopqrstuvwxy", "abcdefghijklmnopqrstuvwxz", "λόγοςλόγοςλόγ"];
    let words = [&narrow[..], &full, &wide, &long].concat();
    let count = words.len();
    let program = table_of(&words)
        + &format!(
            r#">implying i isn't 0
            >bump i < {count} * {count} {{
                >implying a isn't >word i / {count}
                >implying b isn't >word i % {count}
                >mfw a is b
                >mfw a < b
                >mfw a is "ab"
                >mfw "Āÿ" is b
                >mfw a + b
                >mfw (a + b) is (b + a)
                >mfw >length a + b
                >implying i wasn't i + 1
            }}"#
        );
    let mut expected = String::new();
    for (a, b) in words.iter().flat_map(|&a| words.iter().map(move |&b| (a, b))) {
        let joined = format!("{a}{b}");
        let (commutes, length) = (joined == format!("{b}{a}"), joined.chars().count());
        for truth in [a == b, a < b, a == "ab", b == "Āÿ"] {
            writeln!(expected, "{truth}").unwrap();
        }
        writeln!(expected, "{joined}\n{commutes}\n{length}").unwrap();
    }
    check(&program, &expected);
}

#[test]
fn strings_that_grow_from_one_another_stay_apart() {
    let steps = [("", "w"), ("w", ""), ("w", "w")];
    for ((before, after), forks) in steps.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let words = ["a", "bc", "", "é", "defghijklmnopq", "λ", "山水", "🌲"];
        let grow = |with: &str| {
            let parts = [before.replace('w', with), "s".into(), after.replace('w', with)];
            parts.into_iter().filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" + ")
        };
        let (fork, step) = (if forks { grow("\"!\"") } else { "s".into() }, grow("w"));
        let program = table_of(&words)
            + &format!(
                r#">implying s isn't "<>"
                >implying i isn't 0
                >bump i < 800 {{
                    >implying w isn't >word i * 7 % (i / 100 + 1)
                    >implying t isn't {fork}
                    >implying s wasn't {step}
                    >mfw (>rune t 0) + (>rune t (>length t) - 1) + (>rune s i * 31 % (>length s))
                    >implying i wasn't i + 1
                }}
                >mfw s"#
            );
        let (mut s, mut expected) = (vec!['<', '>'], String::new());
        let grown = |s: &[char], with: &str| -> Vec<char> {
            let [before, after] = [before, after].map(|end| end.replace('w', with));
            before.chars().chain(s.iter().copied()).chain(after.chars()).collect()
        };
        for i in 0..800 {
            let t = if forks { grown(&s, "!") } else { s.clone() };
            s = grown(&s, words[i * 7 % (i / 100 + 1)]);
            writeln!(expected, "{}{}{}", t[0], t[t.len() - 1], s[i * 31 % s.len()]).unwrap();
        }
        writeln!(expected, "{}", String::from_iter(s)).unwrap();
        check(&program, &expected);
    }
}

#[test]
fn integers_and_strings_convert_at_their_edges() {
    let texts = ["7", "+7", " -0 ", "007", "-9223372036854775808", "9223372036854775808", "2.5"];
    let program = texts.map(|text| format!(">mfw >string >int \"{text}\"\n")).concat();
    check(&program, "7\n7\n0\n7\n-9223372036854775808\n9223372036854775808\n3\n");
}
