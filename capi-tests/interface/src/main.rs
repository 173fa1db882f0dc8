//! Rewrites `include/`.

fn main() -> std::io::Result<()> {
    for (path, text) in ferrogl_interface::headers() {
        std::fs::create_dir_all(path.parent().expect("a header is in a directory"))?;
        std::fs::write(path, text)?;
    }
    Ok(())
}
