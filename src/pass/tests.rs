use std::sync::mpsc;
use std::time::Duration;

use proptest::prelude::*;

use super::*;

fn started(claims: &Claims, work: impl FnOnce() + Send + 'static) -> Arc<Pass> {
    let pass = Pass::new(claims, [], || {
        work();
        Ok(())
    });
    pass.start();
    pass
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn passes_give_what_they_would_one_after_the_other(
        copies in prop::collection::vec((0..3usize, 0..12usize, 0..3usize, 0..12usize, 1..5usize), 1..60),
    ) {
        let mut expected: [Vec<u8>; 3] = [0, 1, 2].map(|buffer| (16 * buffer..16 * buffer + 16).collect());
        let buffers = expected.each_ref().map(|bytes| ByteAllocation::copy_of(bytes, true).unwrap());
        let changed = |bytes: &[u8]| Vec::from_iter(bytes.iter().map(|byte| byte.wrapping_mul(5) ^ 1));
        for (from, read_start, to, written_start, len) in copies {
            let read = read_start..read_start + len;
            let written = written_start..written_start + len;
            let bytes = changed(&expected[from][read.clone()]);
            expected[to][written.clone()].copy_from_slice(&bytes);

            let [from, to] = [from, to].map(|index| buffers[index].clone());
            let mut claims = Claims::default();
            from.claim_to_read(read.clone(), &mut claims);
            to.claim_to_write(written.clone(), &mut claims);
            started(&claims, move || {
                let bytes = changed(&from.bytes()[read]);
                to.bytes_mut(written).copy_from_slice(&bytes);
            });
        }
        for (buffer, expected) in buffers.iter().zip(&expected) {
            buffer.ledger().wait(&Access::reading(Access::ALL));
            prop_assert_eq!(buffer.bytes(), expected);
        }
    }
}

#[test]
fn a_wait_does_not_need_a_pass_that_claims_something_else() {
    let ledger = Arc::new(Ledger::default());
    let (release, released) = mpsc::channel();
    let slow = Pass::new(&Claims::of(&ledger, Access::writing(0..1)), [], move || {
        released.recv().map_err(|_| OutOfMemory)
    });
    let other = Pass::new(&Claims::of(&ledger, Access::writing(1..2)), [], || Ok(()));
    ledger.wait(&Access::reading(1..2));
    assert!(other.is_done() && !slow.is_done());
    release.send(()).unwrap();
    assert!(slow.wait_at_most(Duration::from_secs(60)));
}

#[test]
fn a_pass_that_panics_has_failed_and_the_next_one_runs() {
    let claims = Claims::of(&Arc::default(), Access::writing(0..1));
    let failing = started(&claims, || std::panic::resume_unwind(Box::new(())));
    let next = started(&claims, || {});
    next.wait();
    assert!(failing.has_failed() && !next.has_failed());
}
