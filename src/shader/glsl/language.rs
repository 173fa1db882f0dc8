//! What sets the dialects of GLSL apart. Nothing outside this file compares version numbers.

use std::ops::RangeInclusive;

use super::diagnostic::{Location, Result};
use crate::feature::{Feature as Offered, Features, Profile};

const DESKTOP_VERSIONS: [u32; 13] = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];

/// The dialects that a context takes.
#[derive(Clone, Copy, Debug)]
pub struct Dialects {
    /// Zero in an OpenGL ES context.
    pub highest_desktop: u32,
    pub context: Features,
    /// `FERROGL_LENIENT_GLSL`
    pub lenient: bool,
}

impl Dialects {
    pub(super) fn has_compatibility(self) -> bool {
        self.context.has(Offered::Legacy)
    }

    /// A desktop context gives a GLSL ES shader the extensions of an OpenGL ES context.
    fn features_for(self, is_es: bool) -> Features {
        let is_guest = is_es && self.context.has(Offered::Desktop);
        if is_guest { Features::of(Profile::Es, [3, 0]) } else { self.context }
    }
}

impl Default for Dialects {
    fn default() -> Self {
        Self { highest_desktop: 330, context: Features::of(Profile::Compatibility, [3, 3]), lenient: false }
    }
}

/// The dialect that a shader is read in.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: u32,
    pub is_es: bool,
    /// It keeps the fixed function's variables.
    is_compatible: bool,
    pub dialects: Dialects,
    /// A bit for each `Extension` that is enabled.
    extensions: u32,
    /// `#pragma STDGL invariant(all)`
    pub all_invariant: bool,
}

/// When a feature is accepted in the versions that do not specify it.
enum Elsewhere {
    Never,
    Lenient,
    /// Mesa accepts it, at least for the programs known to need it, and no valid shader changes its meaning.
    OnDesktop,
    /// The same, in only these versions.
    OnDesktopIn(RangeInclusive<u32>),
    /// The same, in GLSL ES too.
    Always,
}

const fn since(version: u32) -> RangeInclusive<u32> {
    version..=u32::MAX
}

const fn until(version: u32) -> RangeInclusive<u32> {
    0..=version
}

const NONE: RangeInclusive<u32> = until(0);
const ALL: RangeInclusive<u32> = since(0);

/// A row is the extension, what a context has if it offers it, and the desktop and ES versions that take it.
macro_rules! extensions {
    ($($extension:ident: $offered:ident, $desktop:expr, $es:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Extension { $($extension,)* }

        const EXTENSIONS: &[(Extension, Offered, [RangeInclusive<u32>; 2])] =
            &[$((Extension::$extension, Offered::$offered, [$desktop, $es]),)*];
    };
}

extensions! {
    Compatibility: ARB_compatibility, ALL, NONE;
    DrawBuffers: ARB_draw_buffers, ALL, NONE;
    DrawInstanced: ARB_draw_instanced, ALL, NONE;
    AttributeLocation: ARB_explicit_attrib_location, ALL, NONE;
    Conventions: ARB_fragment_coord_conventions, ALL, NONE;
    BitEncoding: ARB_shader_bit_encoding, ALL, NONE;
    TextureLod: ARB_shader_texture_lod, ALL, NONE;
    TextureMultisample: ARB_texture_multisample, ALL, NONE;
    TextureRectangle: ARB_texture_rectangle, ALL, NONE;
    UniformBuffer: ARB_uniform_buffer_object, ALL, NONE;
    Shader4: EXT_gpu_shader4, ALL, NONE;
    TextureArray: EXT_texture_array, ALL, NONE;
    EsInstancing: EXT_draw_instanced, NONE, until(100);
    EsClipDistance: APPLE_clip_distance, NONE, ALL;
    StandardDerivatives: OES_standard_derivatives, NONE, ALL;
    EsDrawBuffers: EXT_draw_buffers, NONE, ALL;
    EsFragmentDepth: EXT_frag_depth, NONE, ALL;
    EsVolumes: OES_texture_3D, NONE, ALL;
    EsTextureLod: EXT_shader_texture_lod, NONE, until(100);
    EsShadowSamplers: EXT_shadow_samplers, NONE, until(100);
}

/// A row is the feature, the desktop and ES versions that specify it, the extensions that do, its fate
/// elsewhere, and its name in the log.
macro_rules! features {
    ($($feature:ident: $desktop:expr, $es:expr, [$($extension:ident),*], $elsewhere:expr, $name:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature { $(#[doc = $name] $feature,)* }

        impl Feature {
            fn row(self) -> ([RangeInclusive<u32>; 2], u32, Elsewhere, &'static str) {
                use Elsewhere::*;
                match self {
                    $(Self::$feature => {
                        ([$desktop, $es], 0 $(| 1 << Extension::$extension as u32)*, $elsewhere, $name)
                    })*
                }
            }
        }
    };
}

features! {
    // The preprocessor.
    TextAfterDirective: NONE, NONE, [], OnDesktopIn(until(150)), "text at the end of a directive";
    TextAfterDialect: NONE, NONE, [], Lenient, "text at the end of #version or #extension";
    LateVersion: NONE, NONE, [], Lenient, "#version after other text";
    LateExtension: NONE, NONE, [], OnDesktop, "#extension after code";
    Pasting: since(130), NONE, [], OnDesktop, "the operator ##";
    MacroRedefinition: NONE, NONE, [], Lenient, "redefining a macro differently";
    ReservedMacroNames: NONE, NONE, [], Lenient, "defining a reserved macro name";
    DefinedAsMacro: NONE, since(300), [], Lenient, "a macro named defined";
    UndefiningBuiltins: ALL, NONE, [], Lenient, "undefining a built-in macro";
    UndefiningReserved: NONE, NONE, [], OnDesktopIn(until(150)), "undefining a name that begins with GL_";
    UndefinedInCondition: ALL, NONE, [], Lenient, "an undefined name in #if";
    AllColorsInvariant: ALL, until(100), [], Lenient, "invariant(all) in a fragment shader";
    PragmaInFunction: NONE, NONE, [], Lenient, "this #pragma inside a function";
    ContinuedComments: since(420), since(300), [], Never, "a backslash that continues a comment";
    LineNamesNext: since(330), ALL, [], Never, "#line with the number of the next line";
    Profiles: since(150), NONE, [], Lenient, "a profile";

    // Names.
    QualifiersAsNames: until(110), NONE, [], Lenient, "a later version's qualifier as a name";
    CentroidAsName: until(110), until(100), [], Lenient, "centroid as a name";
    RowMajorAsName: until(120), ALL, [], Lenient, "row_major as a name";
    ReservedWordsAsNames: NONE, NONE, [], Lenient, "a reserved word as a name";
    ThirdVersionWordsAsNames: until(120), until(100), [], Lenient, "a later version's keyword as a name";
    ShadowImagesAsNames: until(120), ALL, [], Lenient, "a type of shadow image as a name";
    FirstEsWordsAsNames: until(120), NONE, [], Lenient, "a word that GLSL ES 1.00 reserves as a name";
    ThirdEsWordsAsNames: ALL, until(100), [], Lenient, "a word that GLSL ES 3.00 reserves as a name";
    LongNames: ALL, until(100), [], Lenient, "a name of more than 1024 characters";
    LentBlockNames: NONE, NONE, [], OnDesktop, "a block with the name of its instance or of a member";
    HiddenParameters: NONE, until(100), [], Lenient, "a local variable with the name of a parameter";
    HiddenLoopVariables: NONE, NONE, [], OnDesktop, "a variable that hides its loop's own";
    SeparateFunctionNames: until(110), NONE, [], Never, "a variable and a function of one name";
    OverloadedBuiltins: since(130), ALL, [], Lenient, "calling a built-in function that the shader overloads";
    ShadowedBuiltins: ALL, until(100), [], Lenient, "a function with the name of a built-in one";
    ReplacedBuiltins: ALL, NONE, [], Lenient, "replacing a built-in function";
    RedeclaredBuiltins: NONE, NONE, [], OnDesktop, "redeclaring a built-in variable as it is";
    RedeclaredColors: NONE, NONE, [], OnDesktopIn(until(120)), "redeclaring gl_FragColor or gl_FragData";
    RedeclaredInGeometry: NONE, NONE, [], Lenient, "redeclaring a geometry shader's built-in variable as it is";

    // Types.
    NonSquareMatrices: since(120), since(300), [], Lenient, "a matrix type with two sizes";
    Unsigned: since(130), since(300), [], Lenient, "an unsigned integer";
    UnsignedInTwoWords: NONE, NONE, [Shader4], Lenient, "unsigned int";
    UnsignedValues: since(130), since(300), [Shader4], Lenient, "an unsigned integer";
    UnsignedSuffix: since(130), since(300), [], OnDesktop, "the suffix u";
    LineSamplers: ALL, NONE, [], Never, "a sampler of one dimension";
    VolumeSamplers: ALL, since(300), [EsVolumes], Lenient, "a 3D sampler";
    ShadowSamplers: ALL, since(300), [EsShadowSamplers], Lenient, "a shadow sampler";
    RectangleSamplers: since(140), NONE, [TextureRectangle], Lenient, "a rectangle sampler";
    ArraySamplers: since(130), since(300), [TextureArray, Shader4], Lenient, "an array sampler";
    IntegerAndCubeShadowSamplers: since(130), since(300), [Shader4], Lenient, "an integer or cube shadow sampler";
    BufferSamplers: since(140), NONE, [Shader4], Lenient, "a buffer sampler, or one of integer rectangles";
    MultisampleSamplers: since(150), NONE, [TextureMultisample], Lenient, "a multisample sampler";

    // Declarations.
    EmptyShaders: NONE, NONE, [], Lenient, "a shader that is empty once it is preprocessed";
    LocalPrototypes: until(110), NONE, [], Lenient, "declaring a function inside another";
    RepeatedPrototypes: ALL, since(300), [], Lenient, "declaring a function twice";
    ArraysCopiedOut: since(120), ALL, [], Lenient, "an array as an out parameter";
    ReturnedArrays: ALL, since(300), [], Lenient, "returning an array, alone or in a structure";
    ConstantSequences: ALL, until(100), [], Lenient, "the comma operator in a constant expression";
    LooseInvariance: ALL, NONE, [], Lenient, "a built-in input that is invariant on its own";
    EmbeddedStructures: until(110), NONE, [], Lenient, "defining a structure inside another";
    RepeatedStructures: NONE, NONE, [], OnDesktopIn(since(130)), "defining a structure again as it is";
    StructuresInBlocks: until(130), NONE, [], Lenient, "defining a structure inside a block";
    CommaInArraySize: until(110), until(100), [], Lenient, "the comma operator in an array's size";
    SizeAfterType: since(120), ALL, [], OnDesktop, "a size after the type";
    UnsizedArrays: ALL, NONE, [], Lenient, "an array without a size";
    UniformInitializers: since(120), NONE, [], Lenient, "initializing a uniform";
    ComputedGlobals: ALL, NONE, [], Lenient, "a global variable whose initializer is not constant";
    Invariance: since(120), ALL, [], Lenient, "invariant";
    InvariantInputs: ALL, until(100), [], Lenient, "an invariant input";
    InvariantColors: since(130), ALL, [], Lenient, "an invariant output of a fragment shader";
    Centroid: since(120), since(300), [Shader4], Lenient, "centroid";
    PrecisionQualifiers: since(130), ALL, [], Lenient, "a precision qualifier";
    DefaultFloatPrecision: ALL, NONE, [], Lenient, "a float with no precision in a fragment shader";
    InputsAndOutputs: since(130), since(300), [AttributeLocation, Conventions, Shader4], Lenient, "declaring a variable in or out";
    AttributesAndVaryings: ALL, until(100), [], Lenient, "attribute or varying";
    Interpolation: since(130), since(300), [Shader4], Lenient, "an interpolation qualifier";
    NoPerspective: since(130), NONE, [Shader4], Lenient, "noperspective";
    InterpolatedVarying: NONE, NONE, [Shader4], Lenient, "varying with another qualifier of inputs or outputs";
    LayoutOfVarying: NONE, NONE, [Conventions], Lenient, "a layout on an attribute or a varying";
    IntegerInterfaces: since(130), since(300), [Shader4], Lenient, "an input or output of integers";
    IntegerAttributes: since(130), since(300), [Shader4], OnDesktopIn(since(120)), "an attribute of integers";
    SmoothIntegerOutputs: ALL, NONE, [], Lenient, "an output of integers that is not flat";
    AttributeArrays: since(150), NONE, [], Lenient, "an array of attributes";
    StructureVaryings: since(150), since(300), [], Lenient, "a structure as an input or output";
    NestedVaryings: ALL, NONE, [], Lenient, "an input or output that nests structures and arrays";
    Layouts: since(140), since(300), [AttributeLocation, Conventions, UniformBuffer], Lenient, "layout";
    Locations: since(330), since(300), [AttributeLocation], Lenient, "a location";
    LayoutExpressions: since(440), NONE, [], Lenient, "an expression in a layout";
    VaryingLocations: since(410), NONE, [], Lenient, "a location between two stages";
    CoordinateConventions: since(150), NONE, [Conventions], Lenient, "a layout on gl_FragCoord";
    UniformBlocks: since(140), since(300), [UniformBuffer], Lenient, "a uniform block";
    InstanceNames: since(150), since(300), [], Lenient, "a block with an instance name";
    VaryingBlocks: since(150), NONE, [], Lenient, "a block of inputs or outputs";
    GeometryShaders: since(150), NONE, [], Never, "a geometry shader";
    QualifiersInAnyOrder: since(420), NONE, [], Lenient, "this order of qualifiers";
    InitializerLists: since(420), NONE, [], Lenient, "an initializer in braces";
    ComputedConstants: since(420), NONE, [], Lenient, "a const variable whose initializer is not a constant expression";

    // Expressions and statements.
    ImplicitConversions: since(120), NONE, [], Lenient, "an integer in place of a float";
    WholeArrays: since(120), since(300), [], Lenient, "using an array whole";
    MatrixFromMatrix: since(120), ALL, [], Lenient, "constructing a matrix from a matrix";
    ConstantCalls: since(120), ALL, [], Lenient, "a built-in function in a constant expression";
    FloatSuffix: since(120), since(300), [], Always, "the suffix f";
    LongLiterals: until(120), until(100), [], Lenient, "an integer of more than 32 bits";
    IntegerOperators: since(130), since(300), [Shader4], Lenient, "a remainder, shift or bitwise operator";
    Switch: since(130), since(300), [], Lenient, "switch";
    IndexedSamplers: until(120), until(100), [], Lenient, "a variable index into samplers";
    IndexedOutputs: ALL, until(100), [], Lenient, "a variable index into a fragment's outputs";
    SignedAsUnsigned: since(400), NONE, [], Lenient, "a signed integer in place of an unsigned one";
    RankedOverloads: since(400), NONE, [], Lenient, "a call that several overloads fit";
    ScalarSwizzles: since(420), NONE, [], Lenient, "swizzling a scalar";
    VectorLength: since(420), NONE, [], Lenient, "the length method of a vector or matrix";
    ConvertedReturn: since(420), NONE, [], Lenient, "converting the returned value";
    MissingReturn: NONE, NONE, [], Lenient, "a function that lacks its return statement";
    SuffixOnInteger: NONE, NONE, [], Lenient, "the suffix f on a number with no point";
    WritableInputs: NONE, NONE, [], Lenient, "assigning to an input or a uniform";
    IndexedTexCoord: NONE, NONE, [], Lenient, "a variable index into a built-in array before it has a size";

    // Built-in variables.
    Desktop: ALL, NONE, [], Never, "desktop OpenGL";
    EsConstants: since(410), ALL, [], Lenient, "a limit in vectors";
    ThirdEsConstants: NONE, since(300), [], Never, "a limit on the vectors of one stage";
    FragmentColor: ALL, until(100), [], Lenient, "gl_FragColor or gl_FragData";
    FragmentDepth: ALL, since(300), [], Lenient, "gl_FragDepth";
    EsFragmentDepth: NONE, NONE, [EsFragmentDepth], Lenient, "gl_FragDepthEXT";
    VertexNumber: since(130), since(300), [Shader4], Lenient, "gl_VertexID";
    InstanceNumber: since(140), since(300), [Shader4, DrawInstanced], Lenient, "gl_InstanceID";
    InstanceNumberWithSuffix: NONE, NONE, [DrawInstanced], Lenient, "gl_InstanceIDARB";
    EsInstanceNumber: NONE, NONE, [EsInstancing], Lenient, "gl_InstanceIDEXT";
    PrimitiveNumber: since(150), NONE, [Shader4], Lenient, "gl_PrimitiveID";
    ClipDistances: since(130), NONE, [EsClipDistance], Lenient, "gl_ClipDistance";

    // Built-in functions.
    Derivatives: ALL, since(300), [StandardDerivatives], Lenient, "a derivative";
    Transposition: since(120), since(300), [], Lenient, "transpose or outerProduct";
    MoreArithmetic: since(130), since(300), [], Lenient, "a rounding, hyperbolic or classifying function";
    Rounding: since(130), since(300), [Shader4], Lenient, "round";
    TargetedLookups: ALL, until(100), [], Always, "a texture function with a target in its name";
    FragmentLod: since(130), since(300), [TextureLod, Shader4], Lenient, "an explicit level in a fragment shader";
    SuffixedGradients: NONE, NONE, [TextureLod], Lenient, "a texture function whose name ends in GradARB";
    EsLodLookups: NONE, NONE, [EsTextureLod], Lenient, "a texture function whose name ends in LodEXT or GradEXT";
    EsShadowLookups: NONE, NONE, [EsShadowSamplers], Lenient, "shadow2DEXT or shadow2DProjEXT";
    ShadowVectors: ALL, NONE, [], Lenient, "a shadow lookup that gives a vector";
    ArrayShadowOffsets: since(430), NONE, [], OnDesktop, "textureOffset of a sampler2DArrayShadow";
    Shader4Functions: NONE, NONE, [Shader4], Lenient, "a function of GL_EXT_gpu_shader4";
    GenericLookups: since(130), since(300), [], Lenient, "a texture function with no target in its name";
    Inverse: since(140), since(300), [], Lenient, "inverse";
    Determinant: since(150), since(300), [], OnDesktopIn(since(120)), "determinant";
    FloatBits: since(330), since(300), [BitEncoding], Lenient, "the bits of a float";
    Packing: since(420), since(300), [], Lenient, "packing two floats in an integer";

    // Linking.
    LoneStages: ALL, NONE, [], Never, "a program without both a vertex and a fragment shader";
    UnwrittenVaryings: since(130), ALL, [], Lenient, "reading a varying that the stage before never writes";
    UndeclaredVaryings: NONE, NONE, [], OnDesktopIn(since(130)), "reading a varying that the stage before does not declare";
    UnwrittenPosition: since(140), ALL, [], Lenient, "leaving gl_Position unwritten";
    AliasedAttributes: ALL, until(100), [], Lenient, "two attributes in one location";
    IdleOutputs: NONE, NONE, [], OnDesktop, "an unused output of a fragment shader that has no room";
    CentroidInOneStage: since(430), ALL, [], OnDesktop, "centroid in only one stage";
    UnusedPrecisions: ALL, until(100), [], Lenient, "two precisions for a uniform that one stage ignores";
    IdleMatrixLayouts: ALL, NONE, [], Lenient, "row_major in only one stage, on what is no matrix";
    InvariantInOneStage: since(420), since(300), [], Lenient, "invariant in only one stage";
    InterpolationInOneStage: since(440), NONE, [], Lenient, "an interpolation qualifier in only one stage";
}

impl Language {
    /// That of a shader with no `#version`.
    pub fn new(dialects: Dialects) -> Self {
        let is_es = dialects.highest_desktop == 0;
        Self::of_version(if is_es { 100 } else { 110 }, is_es, false, dialects)
    }

    fn of_version(version: u32, is_es: bool, asks_for_compatibility: bool, dialects: Dialects) -> Self {
        let is_compatible = !is_es
            && (version < 140 || version == 140 && dialects.has_compatibility() || asks_for_compatibility);
        let extensions = u32::from(!is_es) << Extension::TextureRectangle as u32;
        Self { version, is_es, is_compatible, dialects, extensions, all_invariant: false }
    }

    /// What `#version` names, if the context takes it.
    pub fn named(version: u32, profile: Option<&str>, dialects: Dialects) -> Option<Self> {
        let is_es = version == 100 || profile == Some("es");
        let language = Self::of_version(version, is_es, profile == Some("compatibility"), dialects);
        let is_desktop = DESKTOP_VERSIONS.contains(&version) && version <= dialects.highest_desktop;
        let is_offered = match profile {
            None => is_desktop || version == 100,
            Some("es") => version == 300,
            Some(name) => {
                is_desktop
                    && language.has(Feature::Profiles)
                    && (name == "core" || name == "compatibility" && dialects.has_compatibility())
            }
        };
        is_offered.then_some(language)
    }

    /// The one whose rules a program of these shaders is linked by. ES and desktop shaders do not mix.
    pub fn shared_by(mut languages: impl Iterator<Item = Self>, dialects: Dialects) -> Option<Self> {
        let first = languages.next().unwrap_or(Self::new(dialects));
        let agree = |latest: Self, other: Self| {
            latest.is_es == other.is_es && (!other.is_es || latest.version == other.version)
        };
        languages.try_fold(Self { dialects, ..first }, |latest, other| {
            agree(latest, other).then_some(Self { version: latest.version.max(other.version), ..latest })
        })
    }

    pub fn has(self, feature: Feature) -> bool {
        let (versions, extensions, elsewhere, _) = feature.row();
        versions[usize::from(self.is_es)].contains(&self.version)
            || self.extensions & extensions != 0
            || self.tolerates(elsewhere)
    }

    fn tolerates(self, elsewhere: Elsewhere) -> bool {
        match elsewhere {
            Elsewhere::Never => false,
            _ if self.dialects.lenient => true,
            Elsewhere::Lenient => false,
            Elsewhere::OnDesktop => !self.is_es,
            Elsewhere::OnDesktopIn(versions) => !self.is_es && versions.contains(&self.version),
            Elsewhere::Always => true,
        }
    }

    pub fn require(self, feature: Feature, at: Location) -> Result<()> {
        let (versions, extensions, _, name) = feature.row();
        let later = DESKTOP_VERSIONS
            .into_iter()
            .find(|version| *version > self.version && versions[0].contains(version));
        match (
            later.filter(|_| !self.is_es),
            self.offered_extensions().find(|(it, _)| extensions >> *it as u32 & 1 != 0),
        ) {
            _ if self.has(feature) => Ok(()),
            (Some(version), _) if version <= self.dialects.highest_desktop => {
                at.error(format!("{name} needs #version {version}"))
            }
            (_, Some((_, extension))) => at.error(format!("{name} needs {extension}")),
            _ => at.error(format!("{name} is not allowed in version {}", self.version)),
        }
    }

    pub fn has_fixed_function(self) -> bool {
        let is_enabled = self.extensions >> Extension::Compatibility as u32 & 1 != 0;
        self.is_compatible || is_enabled || self.dialects.lenient && !self.is_es
    }

    fn offered_extensions(self) -> impl Iterator<Item = (Extension, &'static str)> {
        let features = self.dialects.features_for(self.is_es);
        let is_offered = move |(_, offered, versions): &&(Extension, Offered, [RangeInclusive<u32>; 2])| {
            versions[usize::from(self.is_es)].contains(&self.version) && features.has(*offered)
        };
        let offered = EXTENSIONS.iter().filter(is_offered);
        offered.filter_map(|(extension, offered, _)| Some((*extension, offered.name()?)))
    }

    /// `name` may be `all`. Gives whether there is such an extension.
    pub fn switch_extension(&mut self, name: &str, is_on: bool) -> bool {
        let named = self.offered_extensions().filter(|(_, own)| name == "all" || name == *own);
        let bits = named.fold(0, |bits, (extension, _)| bits | 1 << extension as u32);
        self.extensions = if is_on { self.extensions | bits } else { self.extensions & !bits };
        bits != 0
    }

    /// The macros that are defined as 1.
    pub fn flags(self) -> impl Iterator<Item = &'static str> {
        let has_profile = !self.is_es && self.version >= 150;
        let others = [
            (self.is_es, "GL_ES"),
            (self.is_es || self.version >= 130, "GL_FRAGMENT_PRECISION_HIGH"),
            (has_profile, "GL_core_profile"),
            (has_profile && self.is_compatible, "GL_compatibility_profile"),
        ];
        let others = others.into_iter().filter_map(|(is_defined, name)| is_defined.then_some(name));
        self.offered_extensions().map(|(_, name)| name).chain(others)
    }
}
