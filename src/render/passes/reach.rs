//! Which texels the open pass can sample. An atlas is mostly updated elsewhere, and then the pass need not end.

use std::ops::Range;
use std::sync::Arc;

use glam::{Vec2, Vec4};

use super::Passes;
use crate::fragment::record::{Info, Record};
use crate::fragment::{Coordinates, DrawState};
use crate::pass::{Access, Ledger};
use crate::render::job::Output;
use crate::texture::{Target, Texture, Wrap};

/// To look through more records than this costs as much as to end the pass.
const MOST_NEW_BYTES: usize = 1 << 20;
/// Each update is compared with all of them.
const MOST_AREAS: usize = 1 << 12;
/// How far a lookup reaches from its coordinates, in texels: half of one for the filter, and some for rounding.
const FILTER_REACH: f32 = 0.75;
/// The error of interpolation, as a share of the numbers that go into it.
const ROUNDING: f32 = 1.0 / (1 << 20) as f32;

/// A rectangle of coordinates, where the texture spans 0 to 1.
#[derive(Clone, Copy)]
pub struct Area {
    low: Vec2,
    high: Vec2,
}

/// What the open pass samples of one texture.
pub(super) struct Reach {
    ledger: Arc<Ledger>,
    /// One around each primitive.
    areas: Vec<Area>,
    /// How much of the pass they are for.
    outputs: usize,
    bytes: usize,
}

impl Area {
    /// The coordinates whose lookups can touch these columns and rows of an image of this size.
    pub fn touching(columns: Range<usize>, rows: Range<usize>, size: [usize; 2]) -> Self {
        let point = |x: usize, y: usize| Vec2::new(x as f32, y as f32);
        let size = point(size[0], size[1]);
        Self {
            low: (point(columns.start, rows.start) - FILTER_REACH) / size,
            high: (point(columns.end, rows.end) + FILTER_REACH) / size,
        }
    }

    /// Whether they are apart in every repetition of the texture.
    #[inline]
    fn misses(&self, other: &Self) -> bool {
        let nearest = self.low - other.high;
        let truncated = nearest.as_ivec2().as_vec2();
        let repetition = Vec2::select(truncated.cmplt(nearest), truncated + 1.0, truncated);
        repetition.cmpgt(self.high - other.low).any()
    }

    /// `None` if the pixels of `record` may lie outside its corners.
    fn sampled_by(record: Record, state: &DrawState, coordinates: Coordinates) -> Option<Self> {
        let [s, t] = coordinates.inputs.map(|(slot, component)| {
            let varying = record.varying(state.plan.varyings.index_of(slot));
            let is_affine = !coordinates.are_projected || varying.map(|part| part[3]) == [1.0, 0.0, 0.0];
            is_affine.then(|| varying.map(|part| part[component]))
        });
        let (s, t) = s.zip(t)?;
        let [first, to_second, to_third] = [0, 1, 2].map(|part| Vec2::new(s[part], t[part]));
        let header = record.header;
        let extent = to_second.abs() + to_third.abs();
        let is_line = header.weights[1].0 == [0.0; 3] && extent != Vec2::ZERO;
        // A sliver's weights change fast across it, and so are less exact.
        let [[a, b, _], [c, d, _]] = header.weights.map(|weight| weight.0);
        let steepness = Vec4::new(a, b, c, d).abs().element_sum() / header.reciprocal_w.0[2].abs();
        let side = (header.rect().width() + header.rect().height()) as f32;
        let error = (first.abs() + extent * (1.0 + steepness * side)) * ROUNDING;
        let low = first + to_second.min(to_third).min(Vec2::ZERO) - error;
        let high = first + to_second.max(to_third).max(Vec2::ZERO) + error;
        (!is_line && !record.has(Info::SMOOTH) && (high - low).is_finite()).then_some(Self { low, high })
    }

    /// Brings it to where `texture` is read, but for repeating.
    fn wrapped(mut self, texture: &Texture) -> Option<Self> {
        let key = texture.complete.as_ref()?.key;
        if key.target == Target::Rectangle {
            let [width, height, _] = texture.shape(0, 0)?.size;
            let size = Vec2::new(width as f32, height as f32);
            self = Self { low: self.low / size, high: self.high / size };
        }
        for axis in 0..2 {
            let span = [self.low[axis], self.high[axis]];
            [self.low[axis], self.high[axis]] = match key.wrap[axis] {
                Wrap::Repeat => span,
                Wrap::MirroredRepeat if span[0] < 0.0 || span[1] > 1.0 => [0.0, 1.0],
                _ => span.map(|end| end.clamp(0.0, 1.0)),
            };
        }
        Some(self)
    }
}

impl Reach {
    /// Each of the state's lookups in the texture. `None` is one that may read anywhere.
    fn lookups<'a>(
        ledger: &'a Arc<Ledger>,
        state: &'a DrawState,
    ) -> impl Iterator<Item = Option<(&'a Texture, Coordinates)>> {
        state.lookups().filter(|(texture, _)| Arc::ptr_eq(&texture.ledger, ledger)).map(
            |(texture, coordinates)| {
                let key = texture.complete.as_ref()?.key;
                let is_flat = matches!(key.target, Target::D2 | Target::D2Array | Target::Rectangle);
                Some((texture, coordinates.filter(|_| is_flat && key.most_taps <= 1 && !key.has_border)?))
            },
        )
    }

    /// Gives `None` if the job may read anywhere.
    fn add(&mut self, output: &Output) -> Option<()> {
        let states = &output.resources.states;
        if states.iter().all(|state| Self::lookups(&self.ledger, state).next().is_none()) {
            return Some(());
        }
        for record in output.bins.each_record().filter(|record| !record.has(Info::CLEAR)) {
            let state = &states[record.header.info.state()];
            for lookup in Self::lookups(&self.ledger, state) {
                let (texture, coordinates) = lookup?;
                self.areas.push(Area::sampled_by(record, state, coordinates)?.wrapped(texture)?);
            }
        }
        (self.areas.len() <= MOST_AREAS).then_some(())
    }
}

impl Passes {
    /// Whether the open pass is sure to leave `area` of a texture alone. It may wait for the jobs.
    pub fn leaves_alone(&mut self, ledger: &Arc<Ledger>, area: Area) -> bool {
        let known = self.open.reaches.iter().position(|reach| Arc::ptr_eq(&reach.ledger, ledger));
        let known_bytes = known.map_or(0, |index| self.open.reaches[index].bytes);
        let reads_anywhere = self
            .job
            .resources
            .states
            .iter()
            .flat_map(|state| Reach::lookups(ledger, state))
            .any(|it| it.is_none());
        // With several samples, a pixel is shaded at its centre even if that is outside the primitive.
        if self.layout.multisampled
            || self.open.bytes - known_bytes > MOST_NEW_BYTES
            || self.targets_in(ledger, &Access::writing(Access::ALL)) != 0
            || reads_anywhere
        {
            return false;
        }
        self.finish_jobs();
        self.update_reach(ledger)
            .is_some_and(|reach| reach.areas.iter().fold(true, |all, own| all & own.misses(&area)))
    }

    fn update_reach(&mut self, ledger: &Arc<Ledger>) -> Option<&Reach> {
        let reaches = &mut self.open.reaches;
        let known = reaches.iter().position(|reach| Arc::ptr_eq(&reach.ledger, ledger));
        let new = || Reach { ledger: ledger.clone(), areas: Vec::new(), outputs: 0, bytes: 0 };
        let mut reach = known.map_or_else(new, |index| reaches.swap_remove(index));
        self.open.outputs[reach.outputs..].iter().try_for_each(|output| reach.add(&output.lock()))?;
        reach.outputs = self.open.outputs.len();
        reach.bytes = self.open.bytes;
        reaches.push(reach);
        reaches.last()
    }
}
