//! Evaluators: Bézier curves and patches that make vertices (OpenGL 2.1 §5.1).

use glam::{Vec3, Vec4};

use super::Context;
use super::state::Grid;
use crate::geometry::state::{Mode, PolygonMode};
use crate::gl::*;
use crate::host::{BoundedOut, ClientPtr};
use crate::shader::attribute;

pub const MAX_ORDER: usize = 30;
pub const MAP_KINDS: usize = KINDS.len();

/// Each kind's attribute and components, in the order of GL's constants. A later kind of an attribute
/// takes precedence.
const KINDS: [(usize, usize); 9] = [
    (attribute::COLOR, 4),
    (attribute::COLOR_INDEX, 1),
    (attribute::NORMAL, 3),
    (attribute::TEX_COORD, 1),
    (attribute::TEX_COORD, 2),
    (attribute::TEX_COORD, 3),
    (attribute::TEX_COORD, 4),
    (attribute::POSITION, 3),
    (attribute::POSITION, 4),
];

/// One parameter of a map, as `glMap` takes it.
#[derive(Clone, Copy)]
pub struct MapAxis<T> {
    pub domain: [T; 2],
    pub stride: GLint,
    pub order: GLint,
}

/// A curve is a patch whose second order is one.
#[derive(Clone)]
struct Map {
    domains: [[f32; 2]; 2],
    orders: [usize; 2],
    /// The second parameter varies fastest.
    points: Vec<Vec4>,
}

/// Curves, then patches; by kind.
pub(super) struct Maps([[Map; MAP_KINDS]; 2]);

impl Default for Maps {
    fn default() -> Self {
        let maps = KINDS.map(|(slot, _)| {
            let point = match slot {
                attribute::COLOR | attribute::COLOR_INDEX => Vec4::ONE,
                attribute::NORMAL => Vec4::Z,
                _ => Vec4::W,
            };
            Map { domains: [[0.0, 1.0]; 2], orders: [1; 2], points: vec![point] }
        });
        Self([maps.clone(), maps])
    }
}

/// The Bernstein polynomials of one order at one place, and their derivatives.
struct Basis {
    weights: [f32; MAX_ORDER],
    slopes: [f32; MAX_ORDER],
}

impl Basis {
    fn new(order: usize, [start, end]: [f32; 2], at: f32) -> Self {
        let t = (at - start) / (end - start);
        let mut basis = Self { weights: [0.0; _], slopes: [0.0; _] };
        basis.weights[0] = 1.0;
        for degree in 1..order {
            let mut before = 0.0;
            for index in 0..=degree {
                let lower = basis.weights[index];
                basis.weights[index] = t * before + (1.0 - t) * lower;
                basis.slopes[index] = (before - lower) * (end - start).signum();
                before = lower;
            }
        }
        basis
    }
}

impl Map {
    /// The value, and positive multiples of its two partial derivatives.
    fn evaluate(&self, at: [f32; 2]) -> [Vec4; 3] {
        let [u, v] = [0, 1].map(|axis| Basis::new(self.orders[axis], self.domains[axis], at[axis]));
        let [mut value, mut along_u, mut along_v] = [Vec4::ZERO; 3];
        for (index, row) in self.points.chunks_exact(self.orders[1]).enumerate() {
            let sum =
                |weights: &[f32]| row.iter().zip(weights).map(|(point, weight)| point * weight).sum::<Vec4>();
            let point = sum(&v.weights);
            value += point * u.weights[index];
            along_u += point * u.slopes[index];
            along_v += sum(&v.slopes) * u.weights[index];
        }
        [value, along_u, along_v]
    }
}

/// The unit normal of a rational patch.
fn analytic_normal([point, along_u, along_v]: [Vec4; 3]) -> Vec3 {
    let projected = |slope: Vec4| (slope * point.w - point * slope.w).truncate();
    projected(along_u).cross(projected(along_v)).normalize_or_zero()
}

impl Grid {
    /// The last step lands exactly on the domain's end, so that patches meet.
    fn at(self, step: GLint) -> f32 {
        let [start, end] = self.domain;
        if step == self.segments { end } else { start + step as f32 * ((end - start) / self.segments as f32) }
    }
}

/// The number of parameters less one, and the kind.
fn map_index(target: GLenum) -> GlResult<(usize, usize)> {
    let find = |(first, surface)| Some((surface, index_from(first, MAP_KINDS, target)?));
    [(GL_MAP1_COLOR_4, 0), (GL_MAP2_COLOR_4, 1)].into_iter().find_map(find).ok_or(NOT_A_MAP)
}

const NOT_A_MAP: GlError = invalid_enum("target is not a map of this kind");

fn read_map<T: Number>(target: GLenum, axes: &[MapAxis<T>], source: ClientPtr<T>) -> GlResult<Map> {
    let (surface, kind) = map_index(target)?;
    require(surface + 1 == axes.len(), NOT_A_MAP)?;
    let components = KINDS[kind].1;
    let mut strides = [0; 2];
    let mut map = Map { domains: [[0.0, 1.0]; 2], orders: [1; 2], points: Vec::new() };
    for (index, axis) in axes.iter().enumerate() {
        let domain = axis.domain.map(T::to_f32);
        require(domain[0] != domain[1], invalid_value("the domain is empty"))?;
        require((1..=MAX_ORDER as GLint).contains(&axis.order), invalid_value("the order is out of range"))?;
        require(axis.stride >= components as GLint, invalid_value("the stride is shorter than a point"))?;
        map.domains[index] = domain;
        map.orders[index] = axis.order as usize;
        strides[index] = axis.stride as usize;
    }
    require(!source.is_null(), invalid_value("points is null"))?;
    for index in 0..map.orders[0] * map.orders[1] {
        let offset = index / map.orders[1] * strides[0] + index % map.orders[1] * strides[1];
        let values = source.skip_bytes(offset * size_of::<T>()).slice(components);
        map.points
            .push(Vec4::from_array(std::array::from_fn(|i| values.get(i).map_or(0.0, |part| part.to_f32()))));
    }
    Ok(map)
}

impl Context {
    pub fn define_map<T: Number>(
        &mut self,
        target: GLenum,
        axes: &[MapAxis<T>],
        points: ClientPtr<T>,
    ) -> GlResult {
        let map = read_map(target, axes, points);
        if !self.is_recording() {
            return self.store_map(target, map);
        }
        self.record(move |gl| {
            if let Err(error) = gl.store_map(target, map.clone()) {
                gl.report(error, "glMap", &[super::Argument::Enum(target)]);
            }
        });
        Ok(())
    }

    fn store_map(&mut self, target: GLenum, map: GlResult<Map>) -> GlResult {
        self.outside_begin()?;
        let map = map?;
        let (surface, kind) = map_index(target)?;
        require(
            self.state.texture.active == 0,
            invalid_operation("the active texture unit is not the first"),
        )?;
        self.maps.0[surface][kind] = map;
        Ok(())
    }

    pub fn get_map<T>(
        &self,
        target: GLenum,
        query: GLenum,
        out: BoundedOut<T>,
        convert: fn(f32) -> T,
    ) -> GlResult {
        let (surface, kind) = map_index(target)?;
        let Map { domains, orders, points } = &self.maps.0[surface][kind];
        let values: Vec<f32> = match query {
            GL_COEFF => points.iter().flat_map(|point| &point.as_ref()[..KINDS[kind].1]).copied().collect(),
            GL_ORDER => orders[..=surface].iter().map(|order| *order as f32).collect(),
            GL_DOMAIN => domains[..=surface].concat(),
            _ => return Err(invalid_enum("query is not a property of a map")),
        };
        require_room(&out, values.len() * size_of::<T>())?;
        out.start.write(values.into_iter().map(convert));
        Ok(())
    }

    pub fn map_grid<T: Number>(&mut self, axes: &[(GLint, [T; 2])]) -> GlResult {
        require(axes.iter().all(|(segments, _)| *segments > 0), invalid_value("a count is not positive"))?;
        let grid = |index: usize| Grid { segments: axes[index].0, domain: axes[index].1.map(T::to_f32) };
        match axes.len() {
            1 => self.state.evaluation.line_grid = grid(0),
            _ => self.state.evaluation.surface_grid = [grid(0), grid(1)],
        }
        Ok(())
    }

    /// Emits the vertex at one or two parameters. The current attributes stay as they are.
    pub fn eval_coord<T: Number, const N: usize>(&mut self, at: [T; N]) -> GlResult {
        const EVALUATED: [usize; 3] = [attribute::COLOR, attribute::NORMAL, attribute::TEX_COORD];
        let evaluation = &self.state.evaluation;
        let current = &mut self.state.current.attributes;
        let at = std::array::from_fn(|axis| at.get(axis).map_or(0.0, |value| value.to_f32()));
        let saved = EVALUATED.map(|slot| current[slot]);
        let mut position = None;
        for kind in (0..MAP_KINDS).filter(|kind| evaluation.enabled[N - 1][*kind]) {
            let (slot, components) = KINDS[kind];
            let mut values = self.maps.0[N - 1][kind].evaluate(at);
            if components < 4 {
                values[0].w = 1.0;
            }
            if slot == attribute::POSITION {
                position = Some(values);
            } else if EVALUATED.contains(&slot) {
                current[slot] = values[0].into();
            }
        }
        if let Some(values) = position {
            if N == 2 && evaluation.auto_normal {
                current[attribute::NORMAL] = analytic_normal(values).extend(1.0).into();
            }
            self.emit_vertex(values[0].into());
        }
        for (slot, value) in EVALUATED.into_iter().zip(saved) {
            self.state.current.attributes[slot] = value;
        }
        Ok(())
    }

    pub fn eval_line_point(&mut self, step: GLint) -> GlResult {
        self.eval_coord([self.state.evaluation.line_grid.at(step)])
    }

    pub fn eval_surface_point(&mut self, [i, j]: [GLint; 2]) -> GlResult {
        let [u, v] = self.state.evaluation.surface_grid;
        self.eval_coord([u.at(i), v.at(j)])
    }

    fn makes_vertices(&self, surface: usize) -> bool {
        KINDS
            .iter()
            .zip(self.state.evaluation.enabled[surface])
            .any(|(kind, on)| on && kind.0 == attribute::POSITION)
    }

    pub fn eval_line_mesh(&mut self, mode: GLenum, [first, last]: [GLint; 2]) -> GlResult {
        let is_line = is_second(mode, [GL_POINT, GL_LINE], "mode is not GL_POINT or GL_LINE")?;
        if !self.makes_vertices(0) {
            return Ok(());
        }
        self.begin(if is_line { Mode::LineStrip } else { Mode::Points })?;
        (first..=last).try_for_each(|step| self.eval_line_point(step))?;
        self.end()
    }

    fn eval_primitive(&mut self, mode: Mode, mut points: impl Iterator<Item = [GLint; 2]>) -> GlResult {
        self.begin(mode)?;
        points.try_for_each(|point| self.eval_surface_point(point))?;
        self.end()
    }

    pub fn eval_surface_mesh(
        &mut self,
        mode: GLenum,
        [i1, i2]: [GLint; 2],
        [j1, j2]: [GLint; 2],
    ) -> GlResult {
        let mode = PolygonMode::from_gl(mode)?;
        if !self.makes_vertices(1) || i1 > i2 || j1 > j2 {
            return Ok(());
        }
        let row = |j| (i1..=i2).map(move |i| [i, j]);
        match mode {
            PolygonMode::Point => self.eval_primitive(Mode::Points, (j1..=j2).flat_map(row)),
            PolygonMode::Line => {
                (j1..=j2).try_for_each(|j| self.eval_primitive(Mode::LineStrip, row(j)))?;
                (i1..=i2).try_for_each(|i| self.eval_primitive(Mode::LineStrip, (j1..=j2).map(|j| [i, j])))
            }
            PolygonMode::Fill => (j1..j2).try_for_each(|j| {
                self.eval_primitive(Mode::QuadStrip, row(j).flat_map(|[i, j]| [[i, j], [i, j + 1]]))
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(128))]

        /// Evenly spaced control points give a straight line at constant speed, whatever the order.
        #[test]
        fn bases_have_linear_precision(order in 2..=MAX_ORDER, at in 2.0..6.0f32) {
            let basis = Basis::new(order, [2.0, 6.0], at);
            let moment = |weights: [f32; MAX_ORDER]| (0..order).map(|i| i as f32 * weights[i]).sum::<f32>();
            prop_assert!((basis.weights.iter().sum::<f32>() - 1.0).abs() < 1e-5);
            prop_assert!((moment(basis.weights) / (order - 1) as f32 - (at - 2.0) / 4.0).abs() < 1e-5);
            prop_assert!((moment(basis.slopes) - 1.0).abs() < 1e-4);
        }
    }
}
