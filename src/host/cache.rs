//! The size of the processor's last cache.

use std::sync::OnceLock;

/// What one core can use of it, in bytes, if Linux says. `sysconf` gives the sum of all on AMD's processors.
pub fn last_cache_bytes() -> Option<usize> {
    static BYTES: OnceLock<Option<usize>> = OnceLock::new();
    *BYTES.get_or_init(|| {
        let text = std::fs::read_to_string("/sys/devices/system/cpu/cpu0/cache/index3/size").ok()?;
        text.trim().strip_suffix('K')?.parse::<usize>().ok()?.checked_mul(1024)
    })
}
