//! The embedding API.

use std::cell::RefCell;
use std::io::{self, BufWriter, Read, Write};
use std::rc::Rc;
use std::time::Duration;

use banter::{Error, ErrorKind, JitMode, Limits, Session, Value};

const ALICE: &str = "Let us consider Alice, an Intellectual, who finds herself worth 5 units.";

fn message(error: Error) -> String {
    error.diagnostics()[0].message.clone()
}

fn limited(change: impl FnOnce(&mut Limits)) -> Session {
    let (mut session, mut limits) = (Session::new(), Limits::default());
    change(&mut limits);
    session.set_limits(limits);
    session
}

#[test]
fn every_plain_value_goes_in_and_comes_out() {
    let mut session = Session::new();
    session.set_collector_stress(true);
    let exact = |text: &str| Value::Exact(text.into());
    let big = exact("-100000000000000000000000");
    for value in [Value::Nothing, true.into(), i64::MIN.into(), 0.5.into(), "é".into(), big] {
        session.set("the value", value.clone()).unwrap();
        assert_eq!(session.eval_as("gscript".parse().unwrap(), "the_value").unwrap(), value);
        assert_eq!(session.get("The_Value").unwrap(), value);
    }
    session.set("share", exact("14/4")).unwrap();
    assert_eq!(session.get("share").unwrap(), exact("7/2"));
    for bad in [exact("1/0"), exact("half"), exact(""), Value::Opaque] {
        assert_eq!(session.set("share", bad).unwrap_err().kind(), ErrorKind::Variable);
    }
}

#[test]
fn an_object_is_copied_one_level_deep() {
    let mut session = Session::new();
    session.eval("MA1 G 1KZK3  MA1A4 G MA1  MA2A999999999999 G 1  MA3 G F E").unwrap();
    let slots = vec![Value::Int(1), Value::Nothing, Value::Int(3), Value::Opaque];
    assert_eq!(session.get("M1").unwrap(), Value::List(slots));
    assert_eq!(
        [session.get("M2").unwrap(), session.get("M3").unwrap()],
        [Value::Opaque, Value::Opaque]
    );
}

#[test]
fn set_keeps_to_the_owner_s_rules() {
    let mut session = Session::new();
    session.eval(ALICE).unwrap();
    session.eval("Lick Vera\nMake Rope moan \"\"").unwrap();
    session.set("vera", 0.25).unwrap();
    session.set("rope", "thé").unwrap();
    session.eval("Make slave scream Vera\nMake slave scream Rope").unwrap();
    assert_eq!(session.take_output(), "one over four\nthé\n".as_bytes());

    assert!(message(session.set("alice", 6).unwrap_err()).contains("constant"));
    assert!(message(session.set("vera", true).unwrap_err()).contains("Boolean"));
    assert_eq!(session.get("alice").unwrap(), Value::Int(5));
    assert_eq!(session.get("alise").unwrap_err().diagnostics()[0].help, ["did you mean `Alice`?"]);
}

#[test]
fn programs_write_to_the_embedder_s_variables() {
    let mut session = Session::new();
    session.set("score", 1).unwrap();
    session.set("motto", "on").unwrap();
    session.eval("Lick Score\nHave Motto tie up Motto").unwrap();
    session.eval(">implying score wasn't score * 10").unwrap();
    assert_eq!(session.get("score").unwrap(), Value::Int(20));
    assert_eq!(session.get("motto").unwrap(), "onon".into());
}

#[test]
fn set_reaches_code_that_is_already_compiled() {
    let mut session = Session::new();
    session.set_jit(JitMode::Eager);
    session.set_warm_up(1);
    session.set("rate", 2).unwrap();
    session.eval(">implying scale isn't >function{n} n * rate").unwrap();
    for rate in [2, 2, 2, 3, 4] {
        session.set("rate", rate).unwrap();
        assert_eq!(session.eval(">scale 10").unwrap(), Value::Int(rate * 10));
    }
}

#[test]
fn an_error_is_a_value_with_a_span() {
    let code = "(é)\nLick him";
    let error = std::thread::spawn(|| Session::new().eval(code).unwrap_err()).join().unwrap();
    let place = error.diagnostics()[0].place.clone().unwrap();
    assert_eq!((error.kind(), &code[place.bytes]), (ErrorKind::Compile, "him"));
    assert!(error.to_string().contains("<input 1>:2:6"));
    assert_eq!(Session::new().eval_file("none.gs").unwrap_err().kind(), ErrorKind::Source);
    assert!("cobol".parse::<banter::Language>().is_err());
}

#[test]
fn a_session_outlives_each_limit() {
    let cases: [(fn(&mut Limits), _, _); 4] = [
        (|it| it.time = Some(Duration::from_millis(500)), "P J-1", ErrorKind::OutOfTime),
        (|it| it.memory = Some(1 << 20), ">pow 2 100000000", ErrorKind::OutOfMemory),
        (|it| it.output = 100, ">bump true >mfw 1", ErrorKind::Runtime),
        (|it| it.sandbox = true, "R(97KZ)", ErrorKind::Runtime),
    ];
    for (limit, code, kind) in cases {
        let mut session = limited(limit);
        assert_eq!(session.eval(code).unwrap_err().kind(), kind, "{code}");
        assert!(session.take_output().len() <= 100);
        session.eval(">mfw 2").unwrap();
        assert_eq!(session.take_output(), b"2\n");
    }
}

#[test]
fn the_streams_are_kept_apart() {
    let mut session = Session::new();
    session.give_input("in\r\n");
    session.eval("R1 G R0  R2 G 7  R1 G R0").unwrap();
    assert_eq!((session.take_output(), session.take_error_output()), (b"in".into(), b"7".into()));
}

#[test]
fn dead_code_is_freed_in_a_long_session() {
    let mut session = limited(|limits| limits.memory = Some(2 << 20));
    for round in 0..3_000 {
        let code = format!(">implying f isn't >function{{n}} n + {round}\n>length >string >f 1");
        assert_eq!(session.eval(&code).unwrap(), Value::Int((round + 1).to_string().len() as i64));
    }
}

#[test]
fn sessions_on_many_threads_share_nothing() {
    let count = |own: i64| {
        let mut session = Session::new();
        session.set_jit(JitMode::Eager);
        session.set("own", own).unwrap();
        session.eval(">implying n isn't 0\n>bump n < own * 1000 >implying n wasn't n + own\nn")
    };
    let threads = [1, 2, 3, 4].map(|own| std::thread::spawn(move || count(own)));
    let totals = threads.map(|thread| thread.join().unwrap().unwrap());
    assert_eq!(totals, [1000, 2000, 3000, 4000].map(Value::Int));
}

#[test]
fn copying_a_result_out_keeps_to_the_limits() {
    let huge = "#lang az\nMA1 G 0  MA1A30000000 G NZ  MA1";
    let mut hurried = limited(|limits| limits.time = Some(Duration::from_millis(200)));
    assert_eq!(hurried.eval(huge).unwrap_err().kind(), ErrorKind::OutOfTime);
    assert_eq!(hurried.get("M1").unwrap_err().kind(), ErrorKind::OutOfTime);
    assert_eq!(hurried.eval("V(B1 K 1 K 2)").unwrap(), Value::Int(3));

    let shared = "#lang az\nMA1 G 0  MA1A3000 G NZ  MA2 G ZKZ  MA3 G 1
        P MA2A(MA3) G MA1  I V(B6 K (MA3 G V(B1 K MA3 K 1)) K 50000) T J-1 E  MA2";
    let mut cramped = limited(|limits| limits.memory = Some(2 << 20));
    assert_eq!(cramped.eval(shared).unwrap_err().kind(), ErrorKind::OutOfMemory);
    assert_eq!(cramped.eval("L MA2").unwrap(), Value::Int(49_999));
}

#[test]
fn a_session_works_while_its_thread_is_ending() {
    struct Farewell(std::sync::mpsc::Sender<Value>);
    impl Drop for Farewell {
        fn drop(&mut self) {
            let hot = ">implying n isn't 0  >bump n < 50000 >implying n wasn't n + 1  n";
            self.0.send(Session::new().eval(hot).unwrap()).unwrap();
        }
    }
    thread_local!(static FAREWELL: std::cell::OnceCell<Farewell> = const { std::cell::OnceCell::new() });

    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(|| {
        // Whatever a session keeps for the thread is made later, and so is dropped first.
        FAREWELL.with(|farewell| _ = farewell.set(Farewell(sender)));
        Session::new().eval(">mfw 1").unwrap();
    });
    assert_eq!(receiver.recv().unwrap(), Value::Int(50_000));
}

/// One end of a conversation, which is slow, takes one byte at a time, and may break.
#[derive(Clone, Default)]
struct Line {
    heard: Rc<RefCell<Vec<u8>>>,
    attempts: usize,
    breaks_after: Option<usize>,
}

impl Write for Line {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempts += 1;
        if self.breaks_after == Some(self.heard.borrow().len()) {
            return Err(io::Error::other("the line is down"));
        } else if self.attempts % 2 == 1 {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        self.heard.borrow_mut().write(&bytes[..1])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// It says what it has heard, and has nothing to say until then.
impl Read for Line {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.heard.borrow().as_slice().read(buffer)?;
        if count == 0 { Err(io::ErrorKind::WouldBlock.into()) } else { Ok(count) }
    }
}

#[test]
fn a_session_takes_any_reader_and_writers() {
    let (line, errors) = (Line::default(), Line::default());
    let mut session = Session::with_streams(line.clone(), io::sink(), errors.clone());
    let mut limits = Limits::default();
    limits.time = Some(Duration::from_millis(50));
    session.set_limits(limits);
    assert_eq!(session.eval(">yfw").unwrap_err().kind(), ErrorKind::OutOfTime);

    // The question must be out before the answer is read.
    let mut session =
        Session::with_streams(line.clone(), BufWriter::new(line.clone()), errors.clone());
    assert_eq!(session.eval(">mfw \"echo\"  >yfw").unwrap(), "echo".into());
    session.eval("Make dungeon master moan \"aside\"").unwrap();
    assert_eq!(
        (&line.heard.borrow()[..], &errors.heard.borrow()[..]),
        (&b"echo\n"[..], &b"aside"[..])
    );
    assert_eq!(session.take_output(), b"");

    let broken = Line { breaks_after: Some(2), ..Line::default() };
    let error =
        Session::with_streams(io::empty(), broken, io::sink()).eval(">mfw 1234").unwrap_err();
    assert!(error.to_string().contains("cannot write to standard output: the line is down"));
}
