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

/// The memory that must be free for each step of building a shader, under a limit on memory.
pub const PARSING_BYTES_A_BYTE: usize = 128;
pub const LINKING_BYTES_AN_OPERATION: usize = 512;
pub const GENERATING_BYTES_AN_OPERATION: usize = 2048;

pub const VERTEX_ATTRIBUTES: usize = 16;
pub const UNIFORM_COMPONENTS: usize = 16384;
pub const VARYING_COMPONENTS: usize = 128;
pub const FEEDBACK_COMPONENTS: usize = 128;
pub const FEEDBACK_BUFFERS: usize = 4;
/// For one of several buffers.
pub const SEPARATE_FEEDBACK_COMPONENTS: usize = 4;
pub const GEOMETRY_VERTICES: usize = 256;
/// In all the vertices that one run of a geometry shader emits.
pub const GEOMETRY_COMPONENTS: usize = 1024;
/// For each stage.
pub const UNIFORM_BLOCKS: usize = 14;
pub const UNIFORM_BLOCK_BYTES: usize = 64 << 10;
pub const UNIFORM_BUFFERS: usize = 3 * UNIFORM_BLOCKS;
/// For each stage.
pub const TEXTURE_IMAGE_UNITS: usize = crate::texture::MAX_IMAGE_UNITS / 3;
pub const TEXTURE_COORDS: usize = crate::texture::MAX_UNITS;
pub const DRAW_BUFFERS: usize = 8;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;

pub const ARB_INSTRUCTIONS: usize = 16384;
pub const ARB_TEMPORARIES: usize = 256;
pub const ARB_PARAMETERS: usize = 1024;
pub const ARB_ENV_PARAMETERS: usize = 256;
pub const ARB_LOCAL_PARAMETERS: usize = 1024;
pub const ARB_ADDRESS_REGISTERS: usize = 1;
pub const ARB_ADDRESS_OFFSET: usize = 4096;
pub const ARB_MATRICES: usize = 8;
