//! What counts as a change, on runs that are made up and then sampled at random.

use super::*;

/// A run of three functions, sampled at random a thousand times a second.
fn sampled(times: [f64; 3], random: &mut fastrand::Rng) -> Run {
    let total: f64 = times.iter().sum();
    let seconds = total * (0.95 + 0.1 * random.f64());
    let (samples, mut hits) = ((seconds * 1000.0) as u64, [0; 3]);
    for _ in 0..samples {
        let at = random.f64() * total;
        hits[usize::from(at > times[0]) + usize::from(at > times[0] + times[1])] += 1;
    }
    let side = |(line, hits): (usize, i32)| Side {
        shape: Shape::Function,
        name: format!("step{line}"),
        file: "steps.gs".into(),
        line,
        text: None,
        count: 1,
        seconds: seconds * f64::from(hits) / samples.max(1) as f64,
    };
    Run {
        ending: Ending::Finished,
        seconds,
        samples,
        fingerprint: None,
        spots: hits.into_iter().enumerate().map(side).collect(),
    }
}

#[test]
fn chance_is_not_a_change() {
    let mut random = fastrand::Rng::with_seed(1);
    for scale in [0.0005, 0.005, 0.05, 0.5].repeat(50) {
        let times = [0.6, 0.3, 0.1].map(|share| share * scale);
        let [old, new] = [(); 2].map(|()| sampled(times, &mut random));
        let comparison = Comparison::of("", &old, &new);
        assert_eq!((comparison.verdict, comparison.moves.len()), (Verdict::Same, 0));
    }
}

#[test]
fn a_busy_machine_is_blamed_only_if_the_program_and_its_work_are_the_same() {
    let run = |seconds, fingerprint: &str| Run {
        fingerprint: Some(fingerprint.into()),
        ..sampled([seconds; 3], &mut fastrand::Rng::with_seed(3))
    };
    let verdict = |new: &Run| Comparison::of("", &run(0.2, "same"), new).verdict;
    assert_eq!(verdict(&run(0.3, "same")), Verdict::Same);
    assert_eq!(verdict(&run(0.3, "edited")), Verdict::Slower);
    assert_eq!(verdict(&run(0.9, "same")), Verdict::Slower);
    let mut longer = run(0.3, "same");
    longer.spots[0].count += 1;
    assert_eq!(verdict(&longer), Verdict::Slower);
}

#[test]
fn a_real_change_is_found_and_nothing_else() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..50 {
        let old = sampled([0.3, 0.4, 0.1], &mut random);
        let comparison = Comparison::of("", &old, &sampled([0.3, 0.1, 0.1], &mut random));
        let moved: Vec<_> = comparison.moves.iter().map(|it| &it.latest().name).collect();
        assert_eq!(comparison.verdict, Verdict::Faster);
        assert_eq!(moved, ["step1"]);
    }
}

#[test]
fn time_that_an_old_release_gave_to_nothing_has_not_moved() {
    let run = || sampled([0.5, 0.2, 0.1], &mut fastrand::Rng::with_seed(4));
    let mut old = run();
    old.spots[0].seconds = 0.0;
    assert_eq!(Comparison::of("", &old, &run()).moves.len(), 0);
    old.fingerprint = Some("of a later release".into());
    assert_eq!(Comparison::of("", &old, &run()).moves.len(), 1);
}
