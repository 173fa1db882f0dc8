//! Routines by what they were made for.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::Routine;
use crate::ir::Graph;

/// A cache that has this many starts afresh.
const MOST_ROUTINES: usize = 512;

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
    by_key: FxHashMap<Box<[u8]>, Arc<Routine>>,
    spelling: Spelling,
}

/// The keys of one cache must be of one type.
#[derive(Default)]
pub struct RoutineCache(Mutex<Routines>);

impl RoutineCache {
    pub fn get(&self, key: &impl Hash, graph: impl FnOnce() -> Graph) -> Arc<Routine> {
        let mut routines = self.0.lock();
        routines.spelling.0.clear();
        key.hash(&mut routines.spelling);
        if let Some(routine) = routines.by_key.get(&routines.spelling.0[..]) {
            return routine.clone();
        }
        let key = routines.spelling.0[..].into();
        drop(routines);
        let (routine, mut routines) = (Arc::new(Routine::new(&graph())), self.0.lock());
        if routines.by_key.len() >= MOST_ROUTINES {
            routines.by_key.clear();
        }
        routines.by_key.entry(key).or_insert(routine).clone()
    }
}
