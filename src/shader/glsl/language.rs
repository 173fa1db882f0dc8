//! What sets the dialects of GLSL apart. Nothing outside this file compares version numbers.

use std::ops::RangeInclusive;

use super::diagnostic::{Location, Result};

/// The first is that of a shader with no `#version`.
pub const VERSIONS: [u32; 2] = [110, 120];

/// The dialect that a shader is read in.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: u32,
    /// `FERROGL_LENIENT_GLSL`
    pub lenient: bool,
    pub texture_rectangle: bool,
    pub texture_lod: bool,
    /// `#pragma STDGL invariant(all)`
    pub all_invariant: bool,
}

/// When a feature is accepted in the versions that do not specify it.
enum Elsewhere {
    Never,
    Lenient,
    /// Mesa accepts it, at least for the programs known to need it, and no valid shader changes its meaning.
    Always,
}

const fn since(version: u32) -> RangeInclusive<u32> {
    version..=u32::MAX
}

const fn until(version: u32) -> RangeInclusive<u32> {
    0..=version
}

const NO_VERSION: RangeInclusive<u32> = until(0);

/// A row is the feature, the versions that specify it, its fate in the others, and its name in the log.
macro_rules! features {
    ($($feature:ident: $versions:expr, $elsewhere:ident, $name:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature {
            $(#[doc = $name] $feature,)*
        }

        impl Feature {
            fn row(self) -> (RangeInclusive<u32>, Elsewhere, &'static str) {
                match self {
                    $(Self::$feature => ($versions, Elsewhere::$elsewhere, $name),)*
                }
            }
        }
    };
}

features! {
    // The preprocessor.
    TextAfterDirective: NO_VERSION, Always, "text at the end of a directive";
    TextAfterDialect: NO_VERSION, Lenient, "text at the end of #version or #extension";
    LateVersion: NO_VERSION, Lenient, "#version after other text";
    MacroRedefinition: NO_VERSION, Lenient, "redefining a macro differently";
    ReservedMacroNames: NO_VERSION, Lenient, "defining a reserved macro name";
    PragmaInFunction: NO_VERSION, Lenient, "this #pragma inside a function";
    ImplicitExtensions: NO_VERSION, Lenient, "using an extension with no #extension";

    // Names.
    QualifiersAsNames: until(110), Lenient, "a later version's qualifier as a name";
    ReservedWordsAsNames: NO_VERSION, Lenient, "a reserved word as a name";
    SeparateFunctionNames: until(110), Never, "a variable and a function of one name";
    OverloadedBuiltins: since(130), Lenient, "calling a built-in function that the shader overloads";
    RedeclaredBuiltins: NO_VERSION, Always, "redeclaring a built-in variable as it is";

    // Declarations.
    LocalPrototypes: until(110), Lenient, "declaring a function inside another";
    EmbeddedStructures: until(110), Lenient, "defining a structure inside another";
    CommaInArraySize: until(110), Lenient, "the comma operator in an array's size";
    SizeAfterType: since(120), Always, "a size after the type";
    NonSquareMatrices: since(120), Lenient, "a matrix type with two sizes";
    UniformInitializers: since(120), Lenient, "initializing a uniform";
    InvariantAndCentroid: since(120), Lenient, "invariant or centroid";
    PrecisionQualifiers: since(130), Lenient, "a precision qualifier";
    InputsAndOutputs: since(130), Lenient, "declaring a variable in, out or smooth";
    QualifiersInAnyOrder: since(420), Lenient, "this order of qualifiers";
    InitializerLists: since(420), Lenient, "an initializer in braces";
    ComputedConstants: since(420), Lenient, "a const variable whose initializer is not a constant expression";

    // Expressions and statements.
    ImplicitConversions: since(120), Lenient, "an integer in place of a float";
    WholeArrays: since(120), Lenient, "using an array whole";
    MatrixFromMatrix: since(120), Lenient, "constructing a matrix from a matrix";
    ConstantCalls: since(120), Lenient, "a built-in function in a constant expression";
    IntegerOperators: since(130), Lenient, "a remainder, shift or bitwise operator";
    RankedOverloads: since(400), Lenient, "a call that several overloads fit";
    ScalarSwizzles: since(420), Lenient, "swizzling a scalar";
    VectorLength: since(420), Lenient, "the length method of a vector or matrix";
    ConvertedReturn: since(420), Lenient, "converting the returned value";
    MissingReturn: NO_VERSION, Lenient, "a function that lacks its return statement";
    SuffixOnInteger: NO_VERSION, Lenient, "the suffix f on a number with no point";
    WritableInputs: NO_VERSION, Lenient, "assigning to an input or a uniform";
    IndexedTexCoord: NO_VERSION, Lenient, "a variable index into gl_TexCoord before it has a size";

    // Built-in functions.
    Transposition: since(120), Lenient, "transpose or outerProduct";
    MoreArithmetic: since(130), Lenient, "a rounding, hyperbolic or classifying function";
    GenericLookups: since(130), Lenient, "a texture function with no target in its name";
    Inverse: since(140), Lenient, "inverse";
    Determinant: since(150), Lenient, "determinant";

    // Linking.
    UnwrittenVaryings: since(130), Lenient, "reading a varying that the vertex shader never writes";
    UnwrittenPosition: since(140), Lenient, "leaving gl_Position unwritten";
    CentroidInOneStage: since(430), Always, "centroid in only one stage";
    InvariantInOneStage: since(420), Lenient, "invariant in only one stage";
}

impl Language {
    pub fn new(lenient: bool) -> Self {
        let version = VERSIONS[0];
        Self { version, lenient, texture_rectangle: true, texture_lod: false, all_invariant: false }
    }

    pub fn has(self, feature: Feature) -> bool {
        match feature.row() {
            (versions, ..) if versions.contains(&self.version) => true,
            (_, Elsewhere::Never, _) => false,
            (_, Elsewhere::Lenient, _) => self.lenient,
            (_, Elsewhere::Always, _) => true,
        }
    }

    pub fn require(self, feature: Feature, at: Location) -> Result<()> {
        let (versions, _, name) = feature.row();
        match VERSIONS.iter().find(|version| versions.contains(version)) {
            _ if self.has(feature) => Ok(()),
            Some(version) => at.error(format!("{name} needs #version {version}")),
            None => at.error(format!("{name} is not allowed in version {}", self.version)),
        }
    }

    pub fn has_rectangles(self) -> bool {
        self.texture_rectangle || self.has(Feature::ImplicitExtensions)
    }

    pub fn has_texture_lod(self) -> bool {
        self.texture_lod || self.has(Feature::ImplicitExtensions)
    }
}
