//! Which debug messages are wanted.

use crate::gl::*;

/// What a message is about. As a pattern, any part may be `GL_DONT_CARE`.
#[derive(Clone, Copy, PartialEq)]
pub struct Topic {
    pub source: GLenum,
    pub kind: GLenum,
    pub severity: GLenum,
}

impl Topic {
    pub(super) fn check(self, is_pattern: bool) -> GlResult {
        let check = |part, is_known: bool, reason| {
            require(is_known || (is_pattern && part == GL_DONT_CARE), invalid_enum(reason))
        };
        let is_source = matches!(self.source, GL_DEBUG_SOURCE_API..=GL_DEBUG_SOURCE_OTHER);
        let is_kind = matches!(self.kind, GL_DEBUG_TYPE_ERROR..=GL_DEBUG_TYPE_OTHER | GL_DEBUG_TYPE_MARKER..=GL_DEBUG_TYPE_POP_GROUP);
        let is_severity = matches!(
            self.severity,
            GL_DEBUG_SEVERITY_HIGH..=GL_DEBUG_SEVERITY_LOW | GL_DEBUG_SEVERITY_NOTIFICATION
        );
        check(self.source, is_source, "source is not a source of messages")?;
        check(self.kind, is_kind, "type is not a type of message")?;
        check(self.severity, is_severity, "severity is not a severity")
    }

    fn covers(self, other: Self) -> bool {
        [(self.source, other.source), (self.kind, other.kind), (self.severity, other.severity)]
            .iter()
            .all(|(own, other)| *own == GL_DONT_CARE || own == other)
    }
}

#[derive(Clone)]
struct Rule {
    topics: Topic,
    id: Option<GLuint>,
    enabled: bool,
}

impl Rule {
    fn covers(&self, topic: Topic, id: Option<GLuint>) -> bool {
        self.topics.covers(topic) && (self.id.is_none() || self.id == id)
    }
}

/// The latest rule that covers a message decides.
#[derive(Clone, Default)]
pub(super) struct Filter(Vec<Rule>);

impl Filter {
    pub fn allows(&self, topic: Topic, id: GLuint) -> bool {
        let rule = self.0.iter().rfind(|rule| rule.covers(topic, Some(id)));
        rule.map_or(topic.severity != GL_DEBUG_SEVERITY_LOW, |rule| rule.enabled)
    }

    fn add(&mut self, rule: Rule) {
        self.0.retain(|older| !rule.covers(older.topics, older.id));
        self.0.push(rule);
    }

    pub fn set_topics(&mut self, topics: Topic, enabled: bool) {
        self.add(Rule { topics, id: None, enabled });
    }

    pub fn set_id(&mut self, topics: Topic, id: GLuint, enabled: bool) {
        self.add(Rule { topics, id: Some(id), enabled });
    }
}
