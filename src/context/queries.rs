//! Occlusion queries (OpenGL 2.1 §4.1.7).

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::names::Names;
use super::{Context, Dirty};
use crate::gl::*;
use crate::host::ClientOut;

#[derive(Default)]
pub(super) struct Queries {
    /// Each use gets a new counter, since queued draws may still add to the old one.
    pub counters: Names<Arc<AtomicU64>>,
    /// Zero if there is none.
    active: GLuint,
}

fn require_target(target: GLenum) -> GlResult {
    require(target == GL_SAMPLES_PASSED, invalid_enum("target is not GL_SAMPLES_PASSED"))
}

impl Context {
    /// What the active query adds passing samples to.
    pub(super) fn sample_counter(&self) -> Option<Arc<AtomicU64>> {
        self.queries.counters.get(self.queries.active).cloned()
    }

    pub fn gen_queries(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.queries.counters.reserve(count)?);
        Ok(())
    }

    pub fn is_query(&self, name: GLuint) -> bool {
        self.queries.counters.get(name).is_some()
    }

    pub fn delete_queries(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for &name in names {
            if self.queries.counters.remove(name).is_some() && name == self.queries.active {
                self.end_query(GL_SAMPLES_PASSED)?;
            }
        }
        Ok(())
    }

    pub fn begin_query(&mut self, target: GLenum, name: GLuint) -> GlResult {
        require_target(target)?;
        require(self.queries.active == 0, invalid_operation("another query is active"))?;
        require(name != 0, invalid_operation("id is zero"))?;
        self.queries.counters.insert(name, Arc::default());
        self.queries.active = name;
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> GlResult {
        require_target(target)?;
        require(std::mem::take(&mut self.queries.active) != 0, invalid_operation("no query is active"))?;
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub fn get_query(&self, target: GLenum, name: GLenum, out: ClientOut<GLint>) -> GlResult {
        require_target(target)?;
        let names = [GL_QUERY_COUNTER_BITS, GL_CURRENT_QUERY];
        let wants_current = is_second(name, names, "pname is not a property of a query target")?;
        out.set(0, if wants_current { self.queries.active } else { GLuint::BITS } as GLint);
        Ok(())
    }

    /// A count beyond `most` is given as that.
    pub fn get_query_object(
        &mut self,
        query: GLuint,
        name: GLenum,
        most: GLuint,
        out: ClientOut<GLuint>,
    ) -> GlResult {
        let counter =
            self.queries.counters.get(query).cloned().ok_or(invalid_operation("id is not a query"))?;
        require(query != self.queries.active, invalid_operation("the query is active"))?;
        let names = [GL_QUERY_RESULT_AVAILABLE, GL_QUERY_RESULT];
        let wants_count = is_second(name, names, "pname is not a property of a query")?;
        // Nothing is drawn until someone waits for it, so asking whether it is done must wait too.
        self.finish_drawing()?;
        out.set(
            0,
            if wants_count { counter.load(Ordering::Relaxed).min(most.into()) as GLuint } else { GL_TRUE },
        );
        Ok(())
    }
}
