//! Takes the editor's requests in order, and hands each to the code that answers it.

use std::io;
use std::sync::Arc;

use dapts::{Capabilities, IRequest, OutputEventCategory, event, request};
use serde_json::{Value, json};

use super::breakpoints::Wanted;
use super::client::Client;
use super::handles::Handles;
use super::host::Input;
use super::inbox::{Inbox, Incoming};
use super::launch::Mode;
use super::outbox::Outbox;
use super::running::{Order, Phase};
use super::{Answer, Refusal};
use crate::session::Session;
use crate::session::debug::Motion;
use crate::source::{Colour, Sources, Span};

pub struct Server {
    pub session: Session,
    pub inbox: Arc<Inbox>,
    pub outbox: Outbox,
    pub input: Input,
    pub client: Client,
    pub phase: Phase,
    pub mode: Mode,
    /// Whether the editor has sent its first breakpoints, so that the program may start.
    pub is_configured: bool,
    /// What to do once the current request has been answered.
    pub order: Option<Order>,
    pub breakpoints: Vec<Wanted>,
    pub last_breakpoint_id: u64,
    pub handles: Handles,
}

impl Server {
    pub fn new(mut session: Session, inbox: Arc<Inbox>, outbox: Outbox, input: Input) -> Server {
        let for_warnings = outbox.clone();
        session.on_warning =
            Some(Box::new(move |it| for_warnings.say(OutputEventCategory::Console, &it.rendered)));
        session.set_colour(Colour::Plain);
        session.start_debugging();
        Server {
            session,
            inbox,
            outbox,
            input,
            client: Client::default(),
            phase: Phase::Uninitialized,
            mode: Mode::Run,
            is_configured: false,
            order: None,
            breakpoints: Vec::new(),
            last_breakpoint_id: 0,
            handles: Handles::default(),
        }
    }

    pub fn run(mut self) -> io::Result<()> {
        loop {
            self.outbox.check()?;
            let is_running = matches!(self.phase, Phase::Running);
            let request = match if is_running { self.inbox.poll() } else { Some(self.inbox.wait()) }
            {
                Some(Incoming::Request(request)) => request,
                Some(Incoming::End) => return Ok(()),
                None => {
                    self.carry_on();
                    continue;
                }
            };
            let arguments = request.arguments.as_ref().map_err(Refusal::from);
            let answer = arguments.and_then(|it| self.answer(&request.command, it));
            self.outbox.respond(&request, answer);
            self.report_news();
            match self.order.take() {
                Some(Order::Greet) => self.outbox.announce::<event::Initialized>(None),
                Some(Order::Start) => self.start_if_ready(),
                Some(Order::Go(motion)) => self.go_on(motion),
                Some(Order::Pause) => self.report_pause(),
                Some(Order::Terminate) => self.terminate(),
                Some(Order::Disconnect) => return Ok(()),
                None => {}
            }
        }
    }

    fn answer(&mut self, command: &str, arguments: &Value) -> Answer<Value> {
        use request::*;
        let is_first = matches!(self.phase, Phase::Uninitialized);
        match command {
            Disconnect::COMMAND => self.agree_to(Order::Disconnect),
            Initialize::COMMAND if is_first => Ok(self.initialize(arguments)),
            Initialize::COMMAND => Err("the debugger has been initialized already".into()),
            _ if is_first => Err("`initialize` must come first".into()),
            Launch::COMMAND => self.launch(arguments).and_then(|()| self.agree_to(Order::Start)),
            Attach::COMMAND => {
                Err("banter cannot attach to a running program; use the request `launch`".into())
            }
            ConfigurationDone::COMMAND => {
                self.is_configured = true;
                self.agree_to(Order::Start)
            }
            Terminate::COMMAND => self.agree_to(Order::Terminate),

            SetBreakpoints::COMMAND => self.call::<SetBreakpoints>(Self::set_lines, arguments),
            SetFunctionBreakpoints::COMMAND => {
                self.call::<SetFunctionBreakpoints>(Self::set_functions, arguments)
            }
            DataBreakpointInfo::COMMAND => {
                self.call::<DataBreakpointInfo>(Self::offer_watch, arguments)
            }
            SetDataBreakpoints::COMMAND => {
                self.call::<SetDataBreakpoints>(Self::set_watches, arguments)
            }
            // An error always stops the program, so there is nothing to choose.
            SetExceptionBreakpoints::COMMAND => Ok(json!({})),

            Continue::COMMAND => self.resume(),
            Next::COMMAND => self.step(Motion::Next, arguments),
            StepIn::COMMAND => self.step(Motion::Step, arguments),
            StepOut::COMMAND => self.step(Motion::Finish, arguments),
            Pause::COMMAND => self.pause(),

            Threads::COMMAND => Ok(json!(self.threads())),
            StackTrace::COMMAND => self.call::<StackTrace>(Self::stack_trace, arguments),
            ExceptionInfo::COMMAND => self.exception_info().map(|it| json!(it)),
            Source::COMMAND => self.call::<Source>(Self::source, arguments),
            Scopes::COMMAND => self.call::<Scopes>(Self::scopes, arguments),
            Variables::COMMAND => self.call::<Variables>(Self::variables, arguments),
            SetVariable::COMMAND => self.call::<SetVariable>(Self::set_variable, arguments),
            Evaluate::COMMAND => self.call::<Evaluate>(Self::evaluate, arguments),
            _ => Err(format!("banter does not support the request `{command}`").into()),
        }
    }

    fn call<R: IRequest>(
        &mut self,
        answer: fn(&mut Server, R::Arguments) -> Answer<R::Response>,
        arguments: &Value,
    ) -> Answer<Value> {
        let arguments = serde_json::from_value(arguments.clone())
            .map_err(|error| format!("the arguments of `{}` are wrong: {error}", R::COMMAND))?;
        answer(self, arguments).map(|body| json!(body))
    }

    pub fn agree_to(&mut self, order: Order) -> Answer<Value> {
        self.order = Some(order);
        Ok(Value::Null)
    }

    fn initialize(&mut self, arguments: &Value) -> Value {
        (self.client, self.phase) = (Client::new(arguments), Phase::Unlaunched);
        self.order = Some(Order::Greet);
        json!(Capabilities {
            supports_conditional_breakpoints: Some(true),
            supports_configuration_done_request: Some(true),
            supports_data_breakpoints: Some(true),
            supports_delayed_stack_trace_loading: Some(true),
            supports_evaluate_for_hovers: Some(true),
            supports_exception_info_request: Some(true),
            supports_function_breakpoints: Some(true),
            supports_set_variable: Some(true),
            supports_terminate_request: Some(true),
            ..Capabilities::default()
        })
    }

    /// Tells the editor what has changed without its asking.
    pub fn report_news(&mut self) {
        self.report_changed_breakpoints();
        for notice in self.session.take_notices() {
            let text = notice.warning_at(Span::NONE).render(&Sources::default(), Colour::Plain);
            self.outbox.say(OutputEventCategory::Console, &text);
        }
    }
}
