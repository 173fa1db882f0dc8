//! Layout qualifiers (GLSL 3.30 §4.3.8).

use super::Parser;
use super::qualifier::Qualifiers;
use crate::shader::glsl::block::Packing;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::Kind;
use crate::shader::glsl::tree::{StageLayout, Storage};
use crate::shader::{StageKind, Topology, limits};

const INPUT_PRIMITIVES: [(&str, Topology); 5] = [
    ("points", Topology::Points),
    ("lines", Topology::Lines),
    ("triangles", Topology::Triangles),
    ("lines_adjacency", Topology::LinesWithNeighbours),
    ("triangles_adjacency", Topology::TrianglesWithNeighbours),
];
const OUTPUT_PRIMITIVES: [(&str, Topology); 3] =
    [("points", Topology::Points), ("line_strip", Topology::Lines), ("triangle_strip", Topology::Triangles)];

/// All but the locations, which belong to `Passing`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Layout {
    pub packing: Option<Packing>,
    pub is_row_major: Option<bool>,
    pub conventions: [bool; 2],
    pub primitive: Option<&'static str>,
    pub max_vertices: Option<usize>,
}

impl Layout {
    /// Only what a uniform block takes, with `defaults` for what is missing.
    pub fn of_block(self, defaults: Self) -> Self {
        Self {
            packing: self.packing.or(defaults.packing),
            is_row_major: self.is_row_major.or(defaults.is_row_major),
            ..Self::default()
        }
    }
}

impl Parser<'_> {
    fn layout_number(&mut self) -> Result<usize> {
        self.expect("=")?;
        // As on Mesa, a value may stand in brackets, as a macro's often does.
        let brackets = self.rest.iter().take_while(|token| token.is("(")).count();
        let is_closed = (1..=brackets).all(|place| self.peek_at(brackets + place).is(")"));
        let next = self.peek_at(2 * brackets + 1);
        if !(is_closed && (next.is(",") || next.is(")"))) {
            self.language.require(Feature::LayoutExpressions, self.at())?;
        }
        let (at, value) = (self.at(), self.conditional()?);
        self.integer_constant(value)
            .and_then(|value| value.try_into().ok())
            .map_or_else(|| at.error("the value must be a constant integer, and not negative"), Ok)
    }

    /// Reads on from after `layout`.
    pub(super) fn layout(&mut self, Qualifiers { layout, passing, .. }: &mut Qualifiers) -> Result<()> {
        self.expect("(")?;
        loop {
            let token = self.advance();
            let name = if self.language.is_es { token.text.to_string() } else { token.text.to_lowercase() };
            let primitive =
                INPUT_PRIMITIVES.iter().chain(&OUTPUT_PRIMITIVES).find(|(known, _)| *known == name);
            let (feature, ()) = match &*name {
                _ if token.kind != Kind::Word => return token.at.error("expected a layout qualifier"),
                "location" => (Feature::Locations, passing.location = Some(self.layout_number()?)),
                "index" => (Feature::Locations, passing.index = Some(self.layout_number()?)),
                "shared" => (Feature::UniformBlocks, layout.packing = Some(Packing::Shared)),
                "packed" => (Feature::UniformBlocks, layout.packing = Some(Packing::Packed)),
                "std140" => (Feature::UniformBlocks, layout.packing = Some(Packing::Std140)),
                "row_major" | "column_major" => {
                    (Feature::UniformBlocks, layout.is_row_major = Some(name == "row_major"))
                }
                "origin_upper_left" => (Feature::CoordinateConventions, layout.conventions[0] = true),
                "pixel_center_integer" => (Feature::CoordinateConventions, layout.conventions[1] = true),
                "max_vertices" => {
                    (Feature::GeometryShaders, layout.max_vertices = Some(self.layout_number()?))
                }
                _ => match primitive {
                    Some(_) if layout.primitive.is_some() => {
                        return token.at.error("a layout names one primitive");
                    }
                    Some((name, _)) => (Feature::GeometryShaders, layout.primitive = Some(name)),
                    None => return token.at.error(format!("`{}` is not a layout qualifier", token.text)),
                },
            };
            self.language.require(feature, token.at)?;
            if !self.eat(",") {
                return self.expect(")");
            }
        }
    }

    pub(super) fn merge_stage_layout(&mut self, more: StageLayout, at: Location) -> Result<()> {
        self.shader
            .layout
            .merge(more)
            .or_else(|name| at.error(format!("the {name} differs from an earlier one")))
    }

    /// A declaration of nothing but qualifiers.
    pub(super) fn default_qualifiers(
        &mut self,
        qualifiers @ Qualifiers { layout, storage, .. }: Qualifiers,
        at: Location,
    ) -> Result<()> {
        let among = |primitives: &[(&str, Topology)]| {
            primitives.iter().find(|(name, _)| Some(*name) == layout.primitive).map(|it| it.1)
        };
        let Layout { primitive, max_vertices, .. } = layout;
        let (taken, stage) = match (storage, self.shader.stage) {
            (Some(Storage::Uniform), _) => {
                self.language.require(Feature::UniformBlocks, at)?;
                self.default_layout = layout.of_block(self.default_layout);
                (layout.of_block(Layout::default()), StageLayout::default())
            }
            (Some(Storage::Input), StageKind::Geometry) => (
                Layout { primitive, ..Layout::default() },
                StageLayout { input: among(&INPUT_PRIMITIVES), ..StageLayout::default() },
            ),
            (Some(Storage::Output), StageKind::Geometry) => (
                Layout { primitive, max_vertices, ..Layout::default() },
                StageLayout { output: among(&OUTPUT_PRIMITIVES), max_vertices, ..StageLayout::default() },
            ),
            _ => return self.unexpected("a type"),
        };
        let is_lost = primitive.is_some() && stage.input.or(stage.output).is_none();
        if is_lost || qualifiers != (Qualifiers { layout: taken, storage, ..Qualifiers::default() }) {
            return at.error("a qualifier does not suit the declaration");
        }
        if max_vertices.is_some_and(|count| count > limits::GEOMETRY_VERTICES) {
            return at.error("max_vertices is more than gl_MaxGeometryOutputVertices");
        }
        self.merge_stage_layout(stage, at)?;
        stage.input.map_or(Ok(()), |input| self.size_earlier_inputs(input.vertices(), at))
    }
}
