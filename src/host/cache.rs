//! The size of the processor's last cache.

use once_cell::race::OnceBox;

/// What one core can use of it, in bytes, if Linux says. `sysconf` gives the sum of all on AMD's processors.
pub fn last_cache_bytes() -> Option<usize> {
    static BYTES: OnceBox<Option<usize>> = OnceBox::new();
    let read = || {
        let _reads_file = super::Uncancellable::new();
        let text = std::fs::read_to_string("/sys/devices/system/cpu/cpu0/cache/index3/size").ok()?;
        text.trim().strip_suffix('K')?.parse::<usize>().ok()?.checked_mul(1024)
    };
    *BYTES.get_or_init(|| read().into())
}
