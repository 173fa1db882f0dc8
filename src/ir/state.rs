//! GL state that shaders can read, as references to four floats which the context resolves at a draw.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Front,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Matrix {
    ModelView,
    Projection,
    ModelViewProjection,
    Texture(u8),
    /// `GL_MATRIXi_ARB`.
    Program(u8),
}

/// A colour that both lights and materials have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    Ambient,
    Diffuse,
    Specular,
}

/// The layouts are those of ARB_vertex_program's tables X.3.2 to X.3.8; GLSL picks components from them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateVector {
    /// A row of the matrix, after inverting and transposing it as asked.
    MatrixRow {
        matrix: Matrix,
        inverse: bool,
        transpose: bool,
        row: u8,
    },
    /// (factor of `GL_RESCALE_NORMAL`, 0, 0, 1)
    NormalScale,
    /// (near, far, far - near, 1)
    DepthRange,
    /// (width, height, 0, 1) of the draw framebuffer.
    FramebufferSize,
    /// (least, greatest, 0, 1) of what a vertex's colours are clamped to.
    ColorRange,
    ClipPlane(u8),
    /// (size, least, greatest, fade threshold)
    PointSize,
    /// (constant, linear, quadratic, 1)
    PointAttenuation,
    Material(Side, Term),
    Emission(Side),
    /// (shininess, 0, 0, 1)
    Shininess(Side),
    Light(u8, Term),
    LightPosition(u8),
    HalfVector(u8),
    /// (constant, linear, quadratic, spot exponent)
    LightAttenuation(u8),
    /// (x, y, z, cosine of the cut-off)
    SpotDirection(u8),
    /// (cut-off in degrees, 0, 0, 1)
    SpotCutoff(u8),
    LightModelAmbient,
    SceneColor(Side),
    LightProduct(u8, Side, Term),
    TextureEnvColor(u8),
    EyePlane {
        unit: u8,
        coordinate: u8,
    },
    ObjectPlane {
        unit: u8,
        coordinate: u8,
    },
    FogColor,
    /// (density, start, end, 1 / (end - start))
    FogParameters,
    /// `program.env[i]` of the stage that reads it.
    Env(u16),
    /// `program.local[i]` of the program that reads it.
    Local(u16),
}
