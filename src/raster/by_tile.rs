//! Groups items by tile, at a cost that follows the items and not the size of the framebuffer.

/// Counting beats comparing unless the items lie this many tiles apart on average.
const SPARSE: usize = 16;

/// Only the tiles that have items, in the order of their numbers. A tile's items keep their order.
#[derive(Default)]
pub struct ByTile<T> {
    /// Each tile's number, and the end of its items.
    groups: Vec<[u32; 2]>,
    /// Only grows, so that reusing it costs no zeroing.
    items: Vec<T>,
    places: Vec<u32>,
}

impl<T: Copy + Default> ByTile<T> {
    pub fn clear(&mut self) {
        self.groups.clear();
    }

    /// How many tiles have items.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.groups.len()
    }

    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    pub fn tiles(&self) -> impl Iterator<Item = u32> {
        self.groups.iter().map(|[tile, _]| *tile)
    }

    /// The number and the items of a tile, by its place among those that have any.
    #[inline(always)]
    pub fn group(&self, place: usize) -> (usize, &[T]) {
        let [tile, end] = self.groups[place];
        let start = place.checked_sub(1).map_or(0, |before| self.groups[before][1]);
        (tile as usize, &self.items[start as usize..end as usize])
    }

    /// Takes items with their tiles, which are below `tiles`. It may reorder them.
    pub fn fill(&mut self, given: &mut [(u32, T)], tiles: usize) {
        self.groups.clear();
        self.items.resize(given.len().max(self.items.len()), T::default());
        if tiles <= given.len() {
            return self.fill_by_counting(given, 0, tiles);
        }
        let numbers = given.iter().map(|(tile, _)| *tile);
        let Some((first, last)) = numbers.clone().min().zip(numbers.max()) else { return };
        match (last - first) as usize + 1 {
            span if span > SPARSE * given.len() => self.fill_by_comparing(given),
            span => self.fill_by_counting(given, first, span),
        }
    }

    fn fill_by_comparing(&mut self, given: &mut [(u32, T)]) {
        given.sort_by_key(|(tile, _)| *tile);
        self.items.iter_mut().zip(&*given).for_each(|(own, (_, item))| *own = *item);
        let mut end = 0;
        for group in given.chunk_by(|a, b| a.0 == b.0) {
            end += group.len() as u32;
            self.groups.push([group[0].0, end]);
        }
    }

    fn fill_by_counting(&mut self, given: &[(u32, T)], first: u32, span: usize) {
        self.places.clear();
        self.places.resize(span, 0);
        let places = &mut self.places[..];
        for (tile, _) in given {
            places[(tile - first) as usize] += 1;
        }
        // Most tiles may be empty or most not, so there is no branch on that.
        self.groups.resize(span.min(given.len()) + 1, [0; 2]);
        let mut total = 0;
        let mut used = 0;
        for (tile, place) in (first..).zip(places.iter_mut()) {
            let count = std::mem::replace(place, total);
            total += count;
            self.groups[used] = [tile, total];
            used += usize::from(count > 0);
        }
        self.groups.truncate(used);
        let items = &mut self.items[..];
        for (tile, item) in given {
            let place = &mut places[(tile - first) as usize];
            items[*place as usize] = *item;
            *place += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn groups_are_a_stable_sort(tiles in prop::collection::vec(0..12u32, 0..40), spacing in 1..200u32) {
            let mut expected: Vec<_> = tiles.iter().map(|tile| 5 + tile * spacing).zip(0u32..).collect();
            let mut grouped = ByTile::default();
            grouped.fill(&mut expected.clone(), 6 + 11 * spacing as usize);
            expected.sort();
            let groups = (0..grouped.len()).map(|place| grouped.group(place));
            let found: Vec<_> = groups.flat_map(|(tile, items)| items.iter().map(move |it| (tile as u32, *it))).collect();
            prop_assert_eq!(found, expected);
        }
    }
}
