//! Texture environment, fog, the per-fragment tests, blending and logic operations.

pub mod state;
