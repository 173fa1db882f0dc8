//! What a shader may ask for. docs/shaders.md states the same figures for users.

/// Bytes in one shader's source or one ARB program.
pub const SOURCE_BYTES: usize = 2 << 20;
/// Tokens that the preprocessor may read and make for one shader.
pub const TOKENS: usize = 1 << 20;
/// Depth of brackets, statements, conditionals and macro arguments.
pub const NESTING: usize = 256;
/// Depth of structures within structures.
pub const STRUCT_NESTING: usize = 32;
/// Depth of operators, statements and calls once functions are inlined.
pub const INLINED_NESTING: usize = 4096;
/// Scalars in one variable.
pub const VARIABLE_SCALARS: usize = 1 << 16;
/// Scalars in all the variables that are in scope at one time.
pub const SCALARS_IN_SCOPE: usize = 1 << 18;
/// Steps that folding, inlining and unrolling may take for one shader or stage.
pub const COMPILER_STEPS: usize = 8 << 20;
/// Scalar operations in one stage.
pub const OPERATIONS: usize = crate::ir::MOST_OPERATIONS;
/// Scalars that are live at one time.
pub const REGISTERS: usize = 1 << 14;
/// Bytes in the names of all uniforms, with their fields and elements spelled out.
pub const UNIFORM_NAME_BYTES: usize = 16 << 20;

pub const VERTEX_ATTRIBUTES: usize = 16;
pub const UNIFORM_COMPONENTS: usize = 16384;
pub const VARYING_COMPONENTS: usize = 64;
pub const TEXTURE_IMAGE_UNITS: usize = crate::texture::MAX_IMAGE_UNITS;
pub const TEXTURE_COORDS: usize = crate::texture::MAX_UNITS;
pub const DRAW_BUFFERS: usize = 8;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 6;

pub const ARB_INSTRUCTIONS: usize = 16384;
pub const ARB_TEMPORARIES: usize = 256;
pub const ARB_PARAMETERS: usize = 1024;
pub const ARB_ENV_PARAMETERS: usize = 256;
pub const ARB_LOCAL_PARAMETERS: usize = 1024;
pub const ARB_ADDRESS_REGISTERS: usize = 1;
pub const ARB_ADDRESS_OFFSET: usize = 4096;
pub const ARB_MATRICES: usize = 8;
