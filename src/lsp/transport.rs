//! Sorts the editor's messages into requests, notifications and those that are neither.

use std::io::BufRead;

use lsp_server::{ErrorCode, Notification, Request};
use serde_json::Value;

use crate::framing;

pub enum Incoming {
    Request(Request),
    Notification(Notification),
    /// It is answered with an error, under its id if it has one.
    Malformed {
        id: Value,
        code: ErrorCode,
        problem: String,
    },
}

pub fn messages(input: impl BufRead) -> impl Iterator<Item = Incoming> {
    framing::Reader::new(input).filter_map(|message| match message {
        // The server asks nothing, so it can do nothing with a response.
        Ok(value) if is_response(&value) => None,
        Ok(value) => Some(classify(value)),
        Err(problem) => {
            Some(Incoming::Malformed { id: Value::Null, code: ErrorCode::ParseError, problem })
        }
    })
}

fn is_response(value: &Value) -> bool {
    value.get("method").is_none() && (value.get("result").is_some() || value.get("error").is_some())
}

fn classify(value: Value) -> Incoming {
    let id = value.get("id").cloned();
    let message = match id {
        _ if !value.is_object() => Err("it must be one object".to_owned()),
        Some(_) => {
            serde_json::from_value(value).map(Incoming::Request).map_err(|it| it.to_string())
        }
        None => {
            serde_json::from_value(value).map(Incoming::Notification).map_err(|it| it.to_string())
        }
    };
    message.unwrap_or_else(|problem| Incoming::Malformed {
        id: id.filter(|id| id.is_number() || id.is_string()).unwrap_or_default(),
        code: ErrorCode::InvalidRequest,
        problem: format!("a message is neither a request nor a notification: {problem}"),
    })
}
