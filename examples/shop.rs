//! A shop whose prices are set by a script, with functions of the host's and an async front.
//!
//! A session stays on the thread that made it, and a script may run for a while. So an async program
//! keeps its session on a worker thread, and awaits the answers. This works under any executor.

use std::collections::HashMap;
use std::sync::mpsc;
use std::time::Duration;

use banter::{Error, Limits, Session, Value};
use futures_channel::oneshot;

const RULES: &str = r#"
>lurk moar
>implying total isn't >function{basket} {
    >implying cents isn't 0
    >bump (>length basket) > 0 {
        >implying line isn't >pop basket
        >implying cents wasn't cents + (>price (>get line 0)) * (>get line 1)
    }
    cents > 1000 TIER: cents - cents / 10 SHIT TIER: cents 100% accurate
}
"#;

type Job = Box<dyn FnOnce(&mut Session) + Send>;

/// A handle to the worker, which any task may clone. The worker ends when the last is dropped.
#[derive(Clone)]
struct Script(mpsc::Sender<Job>);

impl Script {
    fn start() -> Script {
        let (jobs, queue) = mpsc::channel::<Job>();
        std::thread::spawn(move || {
            let mut session = Session::new();
            queue.into_iter().for_each(|job| job(&mut session));
        });
        Script(jobs)
    }

    /// Values and errors are plain data, so they can cross back.
    async fn with<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Session) -> T + Send + 'static,
    ) -> T {
        let (answer, answered) = oneshot::channel();
        let job = move |session: &mut Session| _ = answer.send(work(session));
        self.0.send(Box::new(job)).expect("the worker is running");
        answered.await.expect("the worker answers every job")
    }
}

fn prepare(session: &mut Session) -> Result<Value, Error> {
    let mut limits = Limits::default();
    limits.time = Some(Duration::from_secs(1));
    limits.sandbox = true;
    session.set_limits(limits);

    let prices = HashMap::from([("tea", 250), ("scone", 320)]);
    session.register("price", &["ware"], move |operands| {
        let ware = operands[0].to_text().ok_or("a ware's name is a String")?;
        let cents = prices.get(ware.as_str()).ok_or(format!("the shop has no {ware}"))?;
        Ok(Value::Int(*cents))
    })?;
    session.eval(RULES)
}

async fn serve(script: Script) -> Result<(), Error> {
    script.with(prepare).await?;
    for order in [[("tea", 1), ("scone", 1)], [("tea", 4), ("scone", 2)], [("tea", 1), ("kite", 1)]]
    {
        let lines = order.map(|(ware, count)| Value::List(vec![ware.into(), count.into()]));
        match script.with(|session| session.call("total", &[Value::List(lines.into())])).await {
            Ok(cents) => println!("{order:?} costs {cents:?}"),
            Err(error) => println!("{order:?} is refused:\n{error}"),
        }
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    pollster::block_on(serve(Script::start()))
}
