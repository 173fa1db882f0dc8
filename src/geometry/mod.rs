//! Vertex fetch, transform, lighting, texture coordinate generation and primitive assembly.

pub mod state;
