//! Queries of samples, primitives and time, and conditional rendering (OpenGL 3.3 §2.14, §2.15, §5.1).

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use super::names::Names;
use super::{Context, Dirty};
use crate::feature::Feature;
use crate::gl::*;
use crate::host::ClientOut;

/// What a query counts. One of each can be active.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Measure {
    Samples,
    Generated,
    Written,
    Time,
}

#[derive(Clone)]
pub(super) struct Query {
    target: GLenum,
    /// Each use gets a new one, since queued draws may still add to the old one.
    result: Arc<AtomicU64>,
}

pub(super) struct Queries {
    pub objects: Names<Query>,
    /// By `Measure`: the name, and what had been counted when it began.
    active: [Option<(GLuint, u64)>; 4],
    /// During conditional rendering: the query, and whether it saw any sample.
    condition: Option<(GLuint, bool)>,
    epoch: Instant,
}

impl Default for Queries {
    fn default() -> Self {
        Self { objects: Names::default(), active: [None; _], condition: None, epoch: Instant::now() }
    }
}

fn measure(target: GLenum) -> GlResult<Measure> {
    Ok(match target {
        GL_SAMPLES_PASSED | GL_ANY_SAMPLES_PASSED | GL_ANY_SAMPLES_PASSED_CONSERVATIVE => Measure::Samples,
        GL_PRIMITIVES_GENERATED => Measure::Generated,
        GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN => Measure::Written,
        GL_TIME_ELAPSED => Measure::Time,
        _ => return Err(invalid_enum("target is not a query target")),
    })
}

impl Queries {
    pub fn skips_drawing(&self) -> bool {
        self.condition.is_some_and(|(_, has_samples)| !has_samples)
    }

    pub fn counts_primitives(&self) -> bool {
        self.active[Measure::Generated as usize].is_some()
    }

    /// In nanoseconds.
    pub fn now(&self) -> u64 {
        self.epoch.elapsed().as_nanos() as u64
    }

    fn is_active(&self, name: GLuint) -> bool {
        self.active.iter().flatten().any(|(active, _)| *active == name)
    }

    fn current(&self, measure: Measure) -> Option<(GLuint, &Query)> {
        self.active[measure as usize].and_then(|(name, _)| Some((name, self.objects.get(name)?)))
    }
}

impl Context {
    /// What the active query adds passing samples to.
    pub(super) fn sample_counter(&self) -> Option<Arc<AtomicU64>> {
        self.queries.current(Measure::Samples).map(|(_, query)| query.result.clone())
    }

    pub fn gen_queries(&mut self, count: GLsizei, names: ClientOut<GLuint>) -> GlResult {
        names.write(self.queries.objects.reserve(count)?);
        Ok(())
    }

    pub fn is_query(&self, name: GLuint) -> bool {
        self.queries.objects.get(name).is_some()
    }

    pub fn delete_queries(&mut self, count: GLsizei, names: &[GLuint]) -> GlResult {
        require(count >= 0, invalid_value("n is negative"))?;
        for &name in names {
            if let Some(query) = self.queries.objects.get(name).filter(|_| self.queries.is_active(name)) {
                self.end_query(query.target)?;
            }
            self.queries.objects.remove(name);
        }
        Ok(())
    }

    /// The total for all commands so far. Tiles count samples for each query on their own.
    fn counted(&mut self, measure: Measure) -> GlResult<u64> {
        self.touch(Dirty::PIPELINE);
        match measure {
            Measure::Samples => Ok(0),
            Measure::Generated => {
                self.finish_geometry();
                Ok(self.drawing.renderer.recording.primitives)
            }
            Measure::Written => self.store_feedback(),
            Measure::Time => self.finish_drawing().map(|()| self.queries.now()),
        }
    }

    fn renew_query(&mut self, target: GLenum, name: GLuint, result: u64) -> GlResult {
        require(
            name != 0 && !self.queries.is_active(name),
            invalid_operation("id is zero, or an active query"),
        )?;
        require(
            self.has(Feature::Legacy) || self.queries.objects.is_reserved(name),
            invalid_operation("id did not come from glGenQueries"),
        )?;
        require(
            self.queries.objects.get(name).is_none_or(|query| query.target == target),
            invalid_operation("the query has another target"),
        )?;
        self.queries.objects.insert(name, Query { target, result: Arc::new(result.into()) });
        Ok(())
    }

    pub fn begin_query(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let measure = measure(target)?;
        require(
            self.queries.active[measure as usize].is_none(),
            invalid_operation("another query is active"),
        )?;
        require(
            self.queries.condition.is_none_or(|(used, _)| used != name),
            invalid_operation("rendering depends on the query"),
        )?;
        self.renew_query(target, name, 0)?;
        self.queries.active[measure as usize] = Some((name, self.counted(measure)?));
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> GlResult {
        let measure = measure(target)?;
        let current = self.queries.current(measure).filter(|(_, query)| query.target == target);
        let result = current.ok_or(invalid_operation("no query is active"))?.1.result.clone();
        let start = self.queries.active[measure as usize].take().map_or(0, |(_, start)| start);
        result.fetch_add(self.counted(measure)?.saturating_sub(start), Relaxed);
        Ok(())
    }

    pub fn query_counter(&mut self, name: GLuint, target: GLenum) -> GlResult {
        require(target == GL_TIMESTAMP, invalid_enum("target is not GL_TIMESTAMP"))?;
        require(
            self.queries.objects.is_reserved(name),
            invalid_operation("id did not come from glGenQueries"),
        )?;
        let now = self.counted(Measure::Time)?;
        self.renew_query(target, name, now)
    }

    pub fn get_query(&self, target: GLenum, name: GLenum, out: ClientOut<GLint>) -> GlResult {
        let current =
            self.queries.current(if target == GL_TIMESTAMP { Measure::Time } else { measure(target)? });
        let wants_current = is_second(
            name,
            [GL_QUERY_COUNTER_BITS, GL_CURRENT_QUERY],
            "pname is not a property of a query target",
        )?;
        let value = match target {
            _ if wants_current => {
                current.filter(|(_, query)| query.target == target).map_or(0, |(name, _)| name)
            }
            GL_ANY_SAMPLES_PASSED => 1,
            _ => u64::BITS,
        };
        out.set(0, value as GLint);
        Ok(())
    }

    fn ended_query(&self, name: GLuint, missing: GlError) -> GlResult<Query> {
        let query = self.queries.objects.get(name).cloned().ok_or(missing)?;
        require(!self.queries.is_active(name), invalid_operation("the query is active")).map(|()| query)
    }

    pub fn query_parameter(&mut self, query: GLuint, name: GLenum) -> GlResult<u64> {
        let Query { target, result } = self.ended_query(query, invalid_operation("id is not a query"))?;
        let wants_result = is_second(
            name,
            [GL_QUERY_RESULT_AVAILABLE, GL_QUERY_RESULT],
            "pname is not a property of a query",
        )?;
        // Nothing is drawn until someone waits for it, so asking whether it is done must wait too.
        if measure(target) == Ok(Measure::Samples) {
            self.finish_drawing()?;
        }
        Ok(match result.load(Relaxed) {
            _ if !wants_result => 1,
            count if matches!(target, GL_ANY_SAMPLES_PASSED | GL_ANY_SAMPLES_PASSED_CONSERVATIVE) => {
                count.min(1)
            }
            count => count,
        })
    }

    pub fn begin_condition(&mut self, name: GLuint, mode: GLenum) -> GlResult {
        require(self.queries.condition.is_none(), invalid_operation("rendering is conditional already"))?;
        let query = self.ended_query(name, invalid_value("id is not a query"))?;
        require(
            matches!(mode, GL_QUERY_WAIT..=GL_QUERY_BY_REGION_NO_WAIT),
            invalid_enum("mode is not a way to wait"),
        )?;
        require(
            measure(query.target) == Ok(Measure::Samples),
            invalid_operation("the query does not count samples"),
        )?;
        // Not waiting would make the picture depend on what happens to be queued.
        self.queries.condition =
            Some((name, query.result.load(Relaxed) > 0 || self.query_parameter(name, GL_QUERY_RESULT)? > 0));
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub fn end_condition(&mut self) -> GlResult {
        self.queries.condition.take().ok_or(invalid_operation("rendering is not conditional"))?;
        self.touch(Dirty::PIPELINE);
        Ok(())
    }
}
