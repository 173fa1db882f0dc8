//! Debug messages, their log and their groups (KHR_debug, ARB_debug_output).

mod filter;
mod labels;

use std::collections::VecDeque;

use filter::Filter;
pub use filter::Topic;
pub use labels::{Labelled, MAX_LABEL_LENGTH};

use super::Context;
use crate::gl::*;
use crate::host::{ClientOut, ClientPtr, DebugCallback};

pub const MAX_MESSAGE_LENGTH: usize = 4096;
pub const MAX_LOGGED_MESSAGES: usize = 64;
pub const MAX_GROUP_DEPTH: usize = 64;

#[derive(Clone)]
pub(super) struct Message {
    topic: Topic,
    id: GLuint,
    pub text: Vec<u8>,
}

pub(super) struct Group {
    message: Message,
    outer_filter: Filter,
}

#[derive(Default)]
pub(super) struct Debug {
    pub enabled: bool,
    /// Only remembered: messages are always delivered at once.
    pub synchronous: bool,
    pub callback: DebugCallback,
    in_callback: bool,
    filter: Filter,
    pub log: VecDeque<Message>,
    /// Those above the default group.
    pub groups: Vec<Group>,
}

/// Where `glGetDebugMessageLog` puts each part of the messages.
pub struct LogOut {
    pub sources: ClientOut<GLenum>,
    pub types: ClientOut<GLenum>,
    pub ids: ClientOut<GLuint>,
    pub severities: ClientOut<GLenum>,
    pub lengths: ClientOut<GLsizei>,
    pub text: ClientOut<GLchar>,
}

/// A string from the program, which with its final zero must fit in `limit` bytes.
fn limited_text(length: GLsizei, text: ClientPtr<GLchar>, limit: usize) -> GlResult<Vec<u8>> {
    let too_long = invalid_value("the text is too long");
    require(length < limit as GLsizei, too_long)?;
    let text = text.text(length);
    require(text.len() < limit, too_long).map(|()| text.to_vec())
}

impl Message {
    fn from_program(topic: Topic, id: GLuint, length: GLsizei, text: ClientPtr<GLchar>) -> GlResult<Self> {
        require(
            matches!(topic.source, GL_DEBUG_SOURCE_APPLICATION | GL_DEBUG_SOURCE_THIRD_PARTY),
            invalid_enum("source is neither the application nor a third party"),
        )?;
        topic.check(false)?;
        Ok(Self { topic, id, text: limited_text(length, text, MAX_MESSAGE_LENGTH)? })
    }
}

impl Context {
    /// Debug output starts enabled in a debug context.
    /// An error's id is its code.
    pub(super) fn send_error_message(&mut self, code: GLenum, text: String) {
        let topic = Topic {
            source: GL_DEBUG_SOURCE_API,
            kind: GL_DEBUG_TYPE_ERROR,
            severity: GL_DEBUG_SEVERITY_HIGH,
        };
        self.send_message(Message { topic, id: code, text: text.into_bytes() });
    }

    pub(super) fn send_warning(&mut self, text: &str) {
        let topic = Topic {
            source: GL_DEBUG_SOURCE_API,
            kind: GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
            severity: GL_DEBUG_SEVERITY_HIGH,
        };
        self.send_message(Message { topic, id: 0, text: text.into() });
    }

    fn send_message(&mut self, mut message: Message) {
        let debug = &mut self.debug;
        if !debug.enabled || !debug.filter.allows(message.topic, message.id) {
            return;
        }
        // What the callback's own calls raise is logged, or it could call itself without end.
        if debug.callback.is_set() && !debug.in_callback {
            let (Topic { source, kind, severity }, callback) = (message.topic, debug.callback);
            debug.in_callback = true;
            message.text.push(0);
            callback.call(self, [source, kind, message.id, severity], &message.text);
            self.debug.in_callback = false;
        } else if debug.log.len() < MAX_LOGGED_MESSAGES {
            debug.log.push_back(message);
        }
    }

    pub fn set_debug_callback(&mut self, callback: DebugCallback) -> GlResult {
        self.debug.callback = callback;
        Ok(())
    }

    pub fn control_messages(
        &mut self,
        topic: Topic,
        count: GLsizei,
        ids: ClientPtr<GLuint>,
        enabled: bool,
    ) -> GlResult {
        let count = usize::try_from(count).map_err(|_| invalid_value("count is negative"))?;
        topic.check(true)?;
        if count == 0 {
            self.debug.filter.set_topics(topic, enabled);
            return Ok(());
        }
        require(
            topic.source != GL_DONT_CARE && topic.kind != GL_DONT_CARE && topic.severity == GL_DONT_CARE,
            invalid_operation("ids need one source, one type and no severity"),
        )?;
        ids.slice(count).iter().for_each(|id| self.debug.filter.set_id(topic, *id, enabled));
        Ok(())
    }

    pub fn insert_message(
        &mut self,
        topic: Topic,
        id: GLuint,
        length: GLsizei,
        text: ClientPtr<GLchar>,
    ) -> GlResult {
        self.send_message(Message::from_program(topic, id, length, text)?);
        Ok(())
    }

    pub fn push_debug_group(
        &mut self,
        source: GLenum,
        id: GLuint,
        length: GLsizei,
        text: ClientPtr<GLchar>,
    ) -> GlResult {
        let topic =
            Topic { source, kind: GL_DEBUG_TYPE_PUSH_GROUP, severity: GL_DEBUG_SEVERITY_NOTIFICATION };
        let (message, debug) = (Message::from_program(topic, id, length, text)?, &mut self.debug);
        require(
            debug.groups.len() + 1 < MAX_GROUP_DEPTH,
            stack_overflow("the stack of debug groups is full"),
        )?;
        debug.groups.push(Group { message: message.clone(), outer_filter: debug.filter.clone() });
        self.send_message(message);
        Ok(())
    }

    pub fn pop_debug_group(&mut self) -> GlResult {
        let mut group = self.debug.groups.pop().ok_or(stack_underflow("no debug group has been pushed"))?;
        (self.debug.filter, group.message.topic.kind) = (group.outer_filter, GL_DEBUG_TYPE_POP_GROUP);
        self.send_message(group.message);
        Ok(())
    }

    /// Takes up to `count` messages from the log, while their text fits in `capacity` bytes.
    pub fn take_messages(&mut self, count: GLuint, capacity: GLsizei, out: LogOut) -> GlResult<GLuint> {
        let capacity = match usize::try_from(capacity) {
            _ if out.text.is_null() => usize::MAX,
            capacity => capacity.map_err(|_| invalid_value("bufSize is negative"))?,
        };
        let (mut taken, mut used) = (0, 0);
        while let Some(Message { topic, id, text }) = self.debug.log.front()
            && taken < count as usize
            && text.len() < capacity - used
        {
            out.sources.set(taken, topic.source);
            out.types.set(taken, topic.kind);
            out.ids.set(taken, *id);
            out.severities.set(taken, topic.severity);
            out.lengths.set(taken, text.len() as GLsizei + 1);
            if !out.text.is_null() {
                used += out.text.skip_bytes(used).write_text(usize::MAX, text) + 1;
            }
            taken += 1;
            self.debug.log.pop_front();
        }
        Ok(taken as GLuint)
    }
}
