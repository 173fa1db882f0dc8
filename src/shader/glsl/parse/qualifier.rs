//! The qualifiers that begin a declaration (GLSL 3.30 §4.3 to §4.7).

use super::Parser;
use super::layout::Layout;
use super::scope::Symbol;
use crate::shader::StageKind;
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::lexer::Kind;
use crate::shader::glsl::tree::{Interpolation, Passing, Storage};
use crate::shader::glsl::types::{Precision, Scalar, Type};

/// The symbols of the default precisions of floats, and of integers.
const DEFAULT_PRECISIONS: [&str; 2] = ["float precision", "int precision"];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub constant: bool,
    pub storage: Option<Storage>,
    pub passing: Passing,
    pub layout: Layout,
    /// The storage is spelt `attribute` or `varying`.
    pub is_old_fashioned: bool,
}

/// In the order that they must be written. A declaration has at most one of each.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum Class {
    Invariance,
    Interpolation,
    Centroid,
    /// It may also come earlier.
    Layout,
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
            "const" | "attribute" | "uniform" | "varying" | "in" | "out" => return Some(Class::Storage),
            "layout" => {
                let is_keyword =
                    self.language.has(Feature::Layouts) && self.scopes.find_callable("layout").is_none();
                return (is_keyword && self.peek_at(1).is("(")).then_some(Class::Layout);
            }
            "invariant" => (Class::Invariance, Feature::Invariance),
            "smooth" | "flat" => (Class::Interpolation, Feature::Interpolation),
            "noperspective" => (Class::Interpolation, Feature::NoPerspective),
            "centroid" => (Class::Centroid, Feature::Centroid),
            "lowp" | "mediump" | "highp" => (Class::Precision, Feature::PrecisionQualifiers),
            _ => return None,
        };
        self.at_keyword_of(feature).then_some(class)
    }

    pub(super) fn precision_qualifier(&mut self) -> Option<Precision> {
        (self.next_qualifier() == Some(Class::Precision)).then(|| match &*self.advance().text {
            "lowp" => Precision::Low,
            "mediump" => Precision::Medium,
            _ => Precision::High,
        })
    }

    fn default_precision(&self, scalar: Scalar) -> Option<Precision> {
        match self.scopes.find(DEFAULT_PRECISIONS[usize::from(scalar.is_integer())]) {
            _ if scalar == Scalar::Bool => None,
            Some(Symbol::Precision(precision)) => Some(*precision),
            _ if self.shader.stage == StageKind::Fragment => scalar.is_integer().then_some(Precision::Medium),
            _ => Some(Precision::High),
        }
    }

    /// A type specifier, with the precision that it may or must have.
    pub(super) fn declared_type(&mut self) -> Result<Type> {
        let (at, own) = (self.at(), self.precision_qualifier());
        let ty = self.type_specifier()?;
        let scalar = ty.without_array().basic().map(|basic| basic.scalar);
        if own.is_some()
            && scalar.is_none_or(|scalar| scalar == Scalar::Bool)
            && !matches!(ty.without_array(), Type::Sampler(_) | Type::Void)
        {
            return at.error(format!("{ty} cannot have a precision"));
        }
        let precision = scalar.and_then(|scalar| own.or(self.default_precision(scalar)));
        self.precision = precision.filter(|_| self.language.is_es);
        if precision.is_none() && scalar == Some(Scalar::Float) {
            self.language.require(Feature::DefaultFloatPrecision, at)?;
        }
        Ok(ty)
    }

    pub(super) fn at_precision_statement(&self) -> bool {
        self.peek().is("precision") && self.at_keyword_of(Feature::PrecisionQualifiers)
    }

    pub(super) fn precision_statement(&mut self) -> Result<()> {
        let at = self.advance().at;
        let Some(precision) = self.precision_qualifier() else {
            return self.unexpected("lowp, mediump or highp");
        };
        match self.type_specifier()? {
            ty @ (Type::FLOAT | Type::INT) => self.scopes.declare(
                &DEFAULT_PRECISIONS[usize::from(ty == Type::INT)].into(),
                Symbol::Precision(precision),
                at,
            )?,
            Type::Sampler(_) => {}
            other => return at.error(format!("{other} cannot have a default precision")),
        }
        self.expect(";")
    }

    fn storage_qualifier(&mut self, word: &str, found: &mut Qualifiers, at: Location) -> Result<()> {
        found.is_old_fashioned = matches!(word, "attribute" | "varying");
        if found.is_old_fashioned || matches!(word, "in" | "out") {
            self.language.require(
                if found.is_old_fashioned {
                    Feature::AttributesAndVaryings
                } else {
                    Feature::InputsAndOutputs
                },
                at,
            )?;
        }
        found.constant = word == "const";
        found.storage = match (word, self.shader.stage) {
            ("const", _) => None,
            ("uniform", _) => Some(Storage::Uniform),
            ("varying", StageKind::Fragment)
                if self.language.has(Feature::InterpolatedVarying) && self.eat("out") =>
            {
                Some(Storage::Output)
            }
            ("in", _) | ("attribute", StageKind::Vertex) | ("varying", StageKind::Fragment) => {
                Some(Storage::Input)
            }
            ("out" | "varying", _) => Some(Storage::Output),
            (_, stage) => {
                return at.error(format!("a {} shader cannot have `{word}` variables", stage.name()));
            }
        };
        Ok(())
    }

    /// A last precision is left to `declared_type`.
    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (at, mut found, mut classes) = (self.at(), Qualifiers::default(), Vec::new());
        let is_last = |parser: &Self| {
            parser.peek_at(1).is("struct")
                || parser.peek_at(1).is("unsigned")
                || parser.named_type(parser.peek_at(1)).is_some()
        };
        while let Some(class) =
            self.next_qualifier().filter(|class| *class != Class::Precision || !is_last(self))
        {
            if classes.contains(&class) {
                return self.unexpected("a type");
            }
            if classes.iter().any(|&earlier| earlier > class && earlier != Class::Layout) {
                self.language.require(Feature::QualifiersInAnyOrder, at)?;
            }
            classes.push(class);
            match &*self.advance().text {
                "invariant" => found.passing.invariant = true,
                "centroid" => found.passing.centroid = true,
                "smooth" => found.passing.interpolation = Some(Interpolation::Smooth),
                "flat" => found.passing.interpolation = Some(Interpolation::Flat),
                "noperspective" => found.passing.interpolation = Some(Interpolation::Linear),
                "layout" => self.layout(&mut found)?,
                word if class == Class::Storage => self.storage_qualifier(word, &mut found, at)?,
                _ => {}
            }
        }
        for (class, feature) in
            [(Class::Interpolation, Feature::InterpolatedVarying), (Class::Layout, Feature::LayoutOfVarying)]
        {
            if found.is_old_fashioned && classes.contains(&class) {
                self.language.require(feature, at)?;
            }
        }
        if found.storage.is_some() && !self.scopes.is_global() {
            return at.error("inputs, outputs and uniforms must be declared outside functions");
        }
        Ok(found)
    }
}
