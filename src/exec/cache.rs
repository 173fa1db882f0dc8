//! Routines by what they were made for.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::Routine;
use crate::ir::Graph;

/// A cache that passes this drops the half of its routines that have gone unused for longest.
const MOST_BYTES: usize = 24 << 20;

/// All that a value's `Hash` writes, which tells it from any other of its type.
#[derive(Default)]
struct Spelling(Vec<u8>);

impl Hasher for Spelling {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    /// Only discriminants come here.
    #[inline]
    fn write_isize(&mut self, value: isize) {
        self.0.push(value as u8);
    }

    fn finish(&self) -> u64 {
        unreachable!("the bytes themselves are the key")
    }
}

#[derive(Default)]
struct Routines {
    /// Each with the time of its last use.
    by_key: FxHashMap<Box<[u8]>, (Arc<Routine>, u64)>,
    bytes: usize,
    /// Counts the uses.
    time: u64,
    spelling: Spelling,
}

impl Routines {
    fn find_spelled(&mut self) -> Option<Arc<Routine>> {
        self.time += 1;
        let (routine, last_use) = self.by_key.get_mut(&self.spelling.0[..])?;
        *last_use = self.time;
        Some(routine.clone())
    }

    fn insert(&mut self, key: Box<[u8]>, routine: Arc<Routine>, most_bytes: usize) {
        self.bytes += routine.bytes();
        self.by_key.insert(key, (routine, self.time));
        if self.bytes > most_bytes {
            let mut uses: Vec<u64> = self.by_key.values().map(|(_, last_use)| *last_use).collect();
            let median = *uses.select_nth_unstable(self.by_key.len() / 2).1;
            self.by_key.retain(|_, (_, last_use)| *last_use >= median);
            self.bytes = self.by_key.values().map(|(routine, _)| routine.bytes()).sum();
        }
    }
}

/// The keys of one cache must be of one type.
#[derive(Default)]
pub struct RoutineCache(Mutex<Routines>);

impl RoutineCache {
    pub fn is_empty(&self) -> bool {
        self.0.lock().by_key.is_empty()
    }

    pub fn get(&self, key: &impl Hash, graph: impl FnOnce() -> Graph) -> Arc<Routine> {
        let mut routines = self.0.lock();
        routines.spelling.0.clear();
        key.hash(&mut routines.spelling);
        if let Some(routine) = routines.find_spelled() {
            return routine;
        }
        let key = routines.spelling.0[..].into();
        drop(routines);
        let routine = Arc::new(Routine::new(&graph()));
        self.0.lock().insert(key, routine.clone(), MOST_BYTES);
        routine
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ir::Builder;

    #[test]
    fn a_routine_in_use_outlasts_any_number_of_others() {
        let b = Builder::default();
        let outputs = vec![(1, b.input(0))];
        let routine = Arc::new(Routine::new(&b.finish(outputs)));
        let mut routines = Routines::default();
        for key in 0..100 {
            routines.insert([key].into(), routine.clone(), 8 * routine.bytes());
            routines.time += 1;
            routines.spelling.0 = vec![0];
            assert!(routines.find_spelled().is_some() && routines.by_key.len() <= 8);
        }
    }
}
