//! /g/script's diagnostics, IR and behaviour that a case cannot show.

mod diagnostics;
mod growth;
mod includes;
mod library;
mod lowering;
mod scopes;
mod sessions;
mod strings;

use crate::generate;
use crate::support::{Outcome, with_file};

fn interpret(source: &str) -> Outcome {
    with_file(&["run", "--jit", "off"], "test.gs", source)
}

#[test]
fn generated_programs_run_to_their_end() {
    for seed in 0..40 {
        let outcome = interpret(&generate::gscript::program(seed));
        assert_eq!(outcome.status, Some(0), "seed {seed}: {}", outcome.errors);
        assert!(outcome.output.lines().count() >= 9, "seed {seed} did not print its state");
    }
}

#[test]
fn typographic_text_means_the_same() {
    let source = ">implying\u{a0}x isn’t “it’s \\“so\\””\n>mfw x\n>mfw \"it’s “so”\"\n\
                  I’d like to interject Linux\n\
                  yes TIER:\n>mfw that’s\u{a0}all\u{a0} \n100%\u{a0}accurate";
    assert_eq!(interpret(source).output, "it's \"so\"\nit’s “so”\nthat's all\n");
}

#[test]
fn float_warns_once_for_each_call_site() {
    let outcome = interpret(
        ">implying i isn't 0\n>bump i < 3 {\n>float 0.5\n>float 1.5\n>float i\n\
         >implying i wasn't i + 1 }",
    );
    assert_eq!(outcome.status, Some(0));
    assert_eq!(outcome.errors.matches("warning[needless_float]").count(), 2, "{}", outcome.errors);
}

#[test]
fn jumbled_words_never_crash_the_compiler() {
    let words: Vec<&str> =
        ">implying|>bump|>function|>function{|>function(|>|>mfw|>add|>f|>is|x|f|\
        isn't|wasn't|gb2|/b/|sage|noko|this|furthermore,|SHIT|TIER:|yes TIER:|100% accurate|is|<|\
        +|-|*|(|)|{|}|,|;|1|2x|\"s\"|\"|“|\\|é|inane|I'd like to interject|Linux|\n|\n|\
        if|else|while|for|def|let|print|return|and|not|mod|yfw|list|>lurk moar|=|==|+=|++|**|//|#|\
        !|:|.|[|]|'|f(|x[|tier|&&"
            .split('|')
            .collect();
    let folder = tempfile::tempdir().unwrap();
    let mut command = crate::support::banter();
    command.current_dir(&folder).arg("check");
    for seed in 0..4_000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut text = String::from(["", "yes TIER: ", ">function{x} "][rng.usize(..3)]);
        for _ in 0..rng.usize(1..11) {
            text += words[rng.usize(..words.len())];
            text += if rng.usize(..3) == 0 { "" } else { " " };
        }
        std::fs::write(folder.path().join(format!("{seed}.gs")), text).unwrap();
        command.arg(format!("{seed}.gs"));
    }
    let outcome = Outcome::of(&mut command);
    assert_eq!(outcome.status, Some(1));
    assert!(!outcome.errors.contains("panicked"));
}
