//! Queries of samples, primitives and time, and conditional rendering (OpenGL 3.3 §2.14, §2.15, §5.1).

use std::time::Instant;

use super::names::Names;
use super::{Context, Dirty};
use crate::feature::Feature;
use crate::gl::*;
use crate::host::ClientOut;
use crate::pass::Claims;
use crate::render::Counter;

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
    result: Counter,
}

pub(super) struct Queries {
    pub objects: Names<Query>,
    /// By `Measure`.
    active: [Option<(GLuint, Query)>; 4],
    /// During conditional rendering: the query, and whether it saw any sample.
    condition: Option<(GLuint, bool)>,
    /// By `Measure`.
    latest: [Counter; 4],
    epoch: Instant,
}

impl Default for Queries {
    fn default() -> Self {
        Self {
            objects: Names::default(),
            active: Default::default(),
            condition: None,
            latest: Default::default(),
            epoch: Instant::now(),
        }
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

    /// What passing samples are added to.
    pub fn sample_counter(&self) -> Option<&Counter> {
        self.current(Measure::Samples).map(|(_, query)| &query.result)
    }

    /// In nanoseconds.
    pub fn now(&self) -> u64 {
        self.epoch.elapsed().as_nanos() as u64
    }

    fn is_active(&self, name: GLuint) -> bool {
        self.active.iter().flatten().any(|(active, _)| *active == name)
    }

    fn current(&self, measure: Measure) -> Option<(GLuint, &Query)> {
        self.active[measure as usize].as_ref().map(|(name, query)| (*name, query))
    }
}

impl Context {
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

    /// Adds or subtracts the time at which all the passes so far end.
    fn add_time(&mut self, counter: &Counter, subtracts: bool) {
        let mut claims = Claims::default();
        counter.claim(&mut claims);
        let counter = counter.clone();
        let epoch = self.queries.epoch;
        let fence = self.drawing.passes.fence(&claims, move || {
            let now = epoch.elapsed().as_nanos() as u64;
            counter.add(if subtracts { now.wrapping_neg() } else { now });
        });
        // Otherwise a later pass could be over before the time is taken.
        self.drawing.passes.follow(&fence);
    }

    /// Makes later commands add to `counter`, or no longer.
    fn switch_counter(&mut self, measure: Measure, counter: &Counter, is_on: bool) {
        let active = is_on.then(|| counter.clone());
        match measure {
            Measure::Samples => {}
            Measure::Generated => self.drawing.passes.count_generated(active),
            Measure::Written => self.drawing.passes.count_recorded(active),
            Measure::Time => return self.add_time(counter, is_on),
        }
        self.touch(Dirty::PIPELINE);
    }

    fn renew_query(&mut self, target: GLenum, name: GLuint) -> GlResult<Query> {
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
        let latest = &mut self.queries.latest[measure(target).unwrap_or(Measure::Time) as usize];
        *latest = latest.successor();
        let query = Query { target, result: latest.clone() };
        self.queries.objects.insert(name, query.clone());
        Ok(query)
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
        let query = self.renew_query(target, name)?;
        self.switch_counter(measure, &query.result, true);
        self.queries.active[measure as usize] = Some((name, query));
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> GlResult {
        let measure = measure(target)?;
        let current = self.queries.current(measure).filter(|(_, query)| query.target == target);
        let result = current.ok_or(invalid_operation("no query is active"))?.1.result.clone();
        self.queries.active[measure as usize] = None;
        self.switch_counter(measure, &result, false);
        Ok(())
    }

    pub fn query_counter(&mut self, name: GLuint, target: GLenum) -> GlResult {
        require(target == GL_TIMESTAMP, invalid_enum("target is not GL_TIMESTAMP"))?;
        require(
            self.queries.objects.is_reserved(name),
            invalid_operation("id did not come from glGenQueries"),
        )?;
        let query = self.renew_query(target, name)?;
        self.add_time(&query.result, false);
        Ok(())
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
        if !wants_result {
            return Ok(self.drawing.passes.poll_counter(&result).into());
        }
        let total = self.drawing.passes.total_of(&result);
        let is_boolean = matches!(target, GL_ANY_SAMPLES_PASSED | GL_ANY_SAMPLES_PASSED_CONSERVATIVE);
        Ok(if is_boolean { total.min(1) } else { total })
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
            Some((name, query.result.get() > 0 || self.drawing.passes.total_of(&query.result) > 0));
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    pub fn end_condition(&mut self) -> GlResult {
        self.queries.condition.take().ok_or(invalid_operation("rendering is not conditional"))?;
        self.touch(Dirty::PIPELINE);
        Ok(())
    }
}
