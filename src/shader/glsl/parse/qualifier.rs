//! The qualifiers that begin a declaration (GLSL 1.20 §4.3, §4.6).

use super::Parser;
use crate::shader::StageKind;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::Kind;
use crate::shader::glsl::tree::Storage;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub invariant: bool,
    pub centroid: bool,
    pub constant: bool,
    /// A fragment shader's `out`.
    pub color_output: bool,
    pub storage: Option<Storage>,
}

/// In the order that they must be written. A declaration has at most one of each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Invariance,
    Interpolation,
    Centroid,
    Storage,
    Precision,
}

impl Parser<'_> {
    /// Whether a keyword that not all dialects have comes next. Where it is also a name, no word follows it.
    pub(super) fn at_keyword_of(&self, feature: Feature) -> bool {
        self.language.has(feature)
            && self.peek_at(1).kind == Kind::Word
            && self.named_type(self.peek()).is_none()
    }

    /// The class of the qualifier that comes next, if one does.
    pub(super) fn next_qualifier(&self) -> Option<Class> {
        let (class, feature) = match &*self.peek().text {
            "const" | "attribute" | "uniform" | "varying" => return Some(Class::Storage),
            "in" | "out" => (Class::Storage, Feature::InputsAndOutputs),
            "invariant" => (Class::Invariance, Feature::InvariantAndCentroid),
            "smooth" => (Class::Interpolation, Feature::InputsAndOutputs),
            "centroid" => (Class::Centroid, Feature::InvariantAndCentroid),
            "lowp" | "mediump" | "highp" => (Class::Precision, Feature::PrecisionQualifiers),
            _ => return None,
        };
        self.at_keyword_of(feature).then_some(class)
    }

    /// Everything is computed in 32 bits, so a precision means nothing.
    pub(super) fn skip_precision(&mut self) -> bool {
        let found = self.next_qualifier() == Some(Class::Precision);
        if found {
            self.advance();
        }
        found
    }

    pub(super) fn at_precision_statement(&self) -> bool {
        self.peek().is("precision") && self.at_keyword_of(Feature::PrecisionQualifiers)
    }

    pub(super) fn precision_statement(&mut self) -> Result<()> {
        self.advance();
        if !self.skip_precision() {
            return self.unexpected("lowp, mediump or highp");
        }
        self.type_specifier()?;
        self.expect(";")
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (at, is_vertex) = (self.at(), self.shader.stage == StageKind::Vertex);
        let (mut found, mut classes) = (Qualifiers::default(), Vec::new());
        while let Some(class) = self.next_qualifier() {
            if classes.contains(&class) {
                return self.unexpected("a type");
            }
            if classes.iter().any(|&earlier| earlier as u8 > class as u8) {
                self.language.require(Feature::QualifiersInAnyOrder, at)?;
            }
            classes.push(class);
            match (&*self.advance().text, is_vertex) {
                ("invariant", _) => found.invariant = true,
                ("centroid", _) => found.centroid = true,
                ("const", _) => found.constant = true,
                ("uniform", _) => found.storage = Some(Storage::Uniform),
                ("attribute", _) | ("in", true) => found.storage = Some(Storage::Attribute),
                ("varying", _) | ("in", false) | ("out", true) => found.storage = Some(Storage::Varying),
                ("out", false) => (found.storage, found.color_output) = (Some(Storage::Global), true),
                _ => {}
            }
        }
        let interpolates = found.invariant || found.centroid || classes.contains(&Class::Interpolation);
        if interpolates && found.storage != Some(Storage::Varying) {
            return at.error("only varying variables can be invariant, centroid or smooth");
        }
        if found.storage.is_some() && !self.scopes.is_global() {
            return at.error("inputs, outputs and uniforms must be declared outside functions");
        }
        Ok(found)
    }
}
