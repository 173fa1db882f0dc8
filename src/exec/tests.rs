//! Holds machine code to the interpreter, and both to the scalar definitions.

use proptest::prelude::*;

use super::*;
use crate::ir::{Binary, Builder, Fused, ROW_WORDS, Unary, Value, ZERO_BYTE, evaluate};
use crate::simd::{LANES, lanes_in};

const INPUTS: usize = 6;
const TABLE_ROWS: usize = 5;
const MEMORY_ROWS: usize = 4;

const UNARY: [Unary; 13] = {
    use Unary::*;
    [
        Negate,
        Floor,
        Sqrt,
        IntToFloat,
        FloatToInt,
        RoundToInt,
        HalfToFloat(0),
        HalfToFloat(1),
        FloatToHalf,
        ShiftLeft(7),
        ShiftRight(9),
        ShiftRightSigned(3),
        Bytes([2, ZERO_BYTE, 0, 3]),
    ]
};
const BINARY: [Binary; 27] = {
    use Binary::*;
    [
        Add,
        Sub,
        Mul,
        Div,
        Min,
        Max,
        Less,
        LessEqual,
        Equal,
        NotEqual,
        IntAdd,
        IntSub,
        IntMul,
        IntMin,
        IntMax,
        UnsignedMin,
        IntLess,
        IntEqual,
        And,
        Or,
        Xor,
        Dot16,
        Scale16,
        JoinHalves,
        ShiftLeft,
        ShiftRight,
        ShiftRightSigned,
    ]
};
const FUSED: [Fused; 3] = [Fused::Add, Fused::Sub, Fused::SubFrom];

/// Gives the outputs, which follow the inputs, of each lane that lives on.
fn run(graph: &Graph, engine: Engine, inputs: &[Register], live: &[u16]) -> Vec<(usize, Vec<u32>)> {
    let (routine, mut machine, mut live) =
        (Routine::for_engine(graph, engine), Machine::default(), live.to_vec());
    assert_eq!(routine.is_native(), engine != Engine::Interpreter);
    // What a skipped guard leaves must never show.
    machine.registers =
        vec![[Lanes([if routine.is_native() { 0x4321_8765 } else { 0x7654_3210 }; _]); _]; 400];
    machine.registers[..inputs.len()].copy_from_slice(inputs);
    let words: Vec<u32> = (0..4 * TABLE_ROWS).map(|word| (word as f32 * 0.7 - 3.0).to_bits()).collect();
    let records: [[Vec4; 1]; BATCH] = std::array::from_fn(|vector| [[vector as f32, 0.5, -2.0, 7.25]]);
    let corners = [1, 2].map(|step| {
        std::array::from_fn(|vector| [0, 1, 2, 3].map(|quad| ((step * (4 * vector + quad)) as f32).to_bits()))
    });
    let environment = Environment {
        shader_words: &words,
        state_words: &words[3..],
        records: &records.each_ref().map(|record| &record[..]),
        corners: &corners,
        ..Environment::EMPTY
    };
    routine.dispatch(&mut machine, &environment, &mut live);
    let lanes =
        live.iter().enumerate().flat_map(|(vector, live)| lanes_in(*live).map(move |lane| (vector, lane)));
    let outputs = |vector: usize, lane: usize| {
        graph.outputs.iter().map(|(port, _)| machine.registers[*port][vector].0[lane]).collect()
    };
    lanes.map(|(vector, lane)| (vector * LANES + lane, outputs(vector, lane))).collect()
}

/// Turns random numbers into a graph.
struct Author<'a> {
    b: &'a Builder,
    choices: std::slice::Iter<'a, u16>,
    values: Vec<Value>,
}

impl Author<'_> {
    fn choose(&mut self, count: usize) -> usize {
        usize::from(*self.choices.next().unwrap_or(&0)) % count
    }

    fn value(&mut self) -> Value {
        let reach = if self.choose(2) == 0 { self.values.len() } else { 4 };
        let back = self.choose(reach);
        self.values[self.values.len() - 1 - back]
    }

    fn mask(&mut self) -> Value {
        self.b.int_less(self.value(), self.value())
    }

    /// Which NaN an operation gives is the back end's choice.
    fn number(&self, value: Value) -> Value {
        self.b.and(value, self.b.binary(Binary::Equal, value, value))
    }

    fn operation(&mut self) -> Value {
        let (b, [x, y, z]) = (self.b, [(); 3].map(|()| self.value()));
        match self.choose(10) {
            0 | 1 => match UNARY[self.choose(UNARY.len())] {
                op @ Unary::Floor => self.number(b.unary(op, x)),
                op => b.unary(op, x),
            },
            2..6 => match BINARY[self.choose(BINARY.len())] {
                op @ (Binary::Add | Binary::Mul) => self.number(b.binary(op, x, y)),
                op => b.binary(op, x, y),
            },
            6 => {
                let kind = FUSED[self.choose(3)];
                self.number(b.fused(kind, x, y, z))
            }
            7 => b.select(self.mask(), x, y),
            8 => b.shuffle(x, y, [(); 4].map(|()| self.choose(4) as u8)),
            _ if self.choose(2) == 0 => b.pack_bytes([x, y, z, self.value()]),
            _ => b.table_row(0, TABLE_ROWS, b.mask(x, 7))[self.choose(4)],
        }
    }

    /// A mask that whole quads share, so that shuffles under it read nothing that was skipped.
    fn quad_mask(&mut self) -> Value {
        self.b.in_quad(self.mask(), [0; 4])
    }

    fn guard(&mut self, depth: usize) -> Value {
        let (mask, before) = (self.quad_mask(), self.values.len());
        self.b.begin_guard(mask);
        self.block(depth + 1);
        let inside = self.value();
        self.b.end_guard();
        self.values.truncate(before);
        self.b.select(mask, inside, self.value())
    }

    fn repeat(&mut self, depth: usize) -> Value {
        let (b, before) = (self.b, self.values.len());
        let (turns, firsts) = (b.in_quad(b.mask(self.value(), 3), [0; 4]), [self.value(), self.value()]);
        b.begin_loop();
        let (left, carried) = (b.carried(turns), firsts.map(|first| b.carried(first)));
        self.values.extend(carried);
        self.block(depth + 1);
        let runs = b.int_less(Value::ZERO, left);
        let next = carried.map(|old| b.select(runs, self.value(), old));
        carried.into_iter().zip(next).for_each(|(old, new)| b.carry(old, new));
        b.carry(left, b.int_sub(left, b.int(1)));
        b.end_loop(runs);
        self.values.truncate(before);
        b.xor(next[0], next[1])
    }

    /// A store and a load, of a word or a row, each at a place of the lane's own.
    fn access_memory(&mut self) -> Value {
        let b = self.b;
        let row = [(); 4].map(|()| self.value());
        let [to, from] = [(); 2].map(|()| {
            let word = b.int_add(b.mask(self.value(), 7), b.int(PrivateMemory::START as i32));
            b.private_offset(word, MEMORY_ROWS * ROW_WORDS)
        });
        let stored = [1, ROW_WORDS][self.choose(2)];
        b.store_unchecked(self.mask(), to, &row[..stored]);
        let loaded = 1 + self.choose(ROW_WORDS);
        b.load(from, loaded)[self.choose(loaded)]
    }

    fn block(&mut self, depth: usize) {
        for _ in 0..self.choose(120 >> (2 * depth)) {
            let value = match self.choose(40) {
                0 | 1 if depth < 2 => self.guard(depth),
                2 if depth < 2 => self.repeat(depth),
                3 if depth == 0 => {
                    self.b.discard(self.b.and(self.mask(), self.mask()));
                    continue;
                }
                4 | 5 if depth == 0 => self.access_memory(),
                _ => self.operation(),
            };
            self.values.push(value);
        }
    }
}

fn any_word() -> impl Strategy<Value = u32> {
    let special = [0.0, -0.0, 0.5, 1.5, 65520.0, 2_147_483_648.0, f32::INFINITY, f32::NEG_INFINITY, f32::NAN];
    prop_oneof![
        (-9f32..9.0).prop_map(f32::to_bits),
        any::<u32>(),
        0..40u32,
        prop::sample::select(special.map(f32::to_bits).to_vec()),
    ]
}

fn registers(words: &[u32], count: usize) -> Vec<Register> {
    let mut registers = vec![[Lanes::ZERO; BATCH]; count];
    bytemuck::cast_slice_mut(&mut registers)
        .iter_mut()
        .zip(words.iter().cycle())
        .for_each(|(lane, word): (&mut u32, _)| *lane = *word);
    registers
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn machine_code_gives_the_interpreters_bits(
        choices in prop::collection::vec(any::<u16>(), 4000),
        words in prop::collection::vec(any_word(), 97),
        live in prop::collection::vec(prop_oneof![Just(0), Just(u16::MAX), any::<u16>()], 1..=BATCH),
    ) {
        let b = &Builder::default();
        let given = [b.word(Bank::Shader, 1), b.word(Bank::State, 2), b.record(0), b.record(3), b.pixel(0), b.pixel(1), b.live(), b.float(2.5)];
        let values = given.into_iter().chain((0..INPUTS).map(|port| b.input(port))).collect();
        let mut author = Author { b, choices: choices.iter(), values };
        b.clear(1, MEMORY_ROWS as u32 - 1);
        author.block(0);
        // So many outputs keep more values alive than there are registers.
        let graph = b.take((INPUTS..INPUTS + 1 + author.choose(60)).map(|port| (port, author.value())).collect());
        let inputs = registers(&words, INPUTS);
        let expected = run(&graph, Engine::Interpreter, &inputs, &live);
        for engine in Engine::all_for(CpuLevel::detect()).skip(1) {
            prop_assert_eq!(&run(&graph, engine, &inputs, &live), &expected, "{:?}", engine);
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(8))]

    #[test]
    fn each_operation_is_its_scalar_definition(words in prop::collection::vec(any_word(), 1031)) {
        let normal = |word: &u32| if f32::from_bits(*word).is_subnormal() { 0 } else { *word };
        let operations = UNARY.map(Op::Unary).into_iter().chain(BINARY.map(Op::Binary)).chain(FUSED.map(Op::Fused));
        for op in operations {
            // The executor takes denormal floats for zero, but shifts need small integers.
            let is_shift = matches!(op, Op::Binary(Binary::ShiftLeft | Binary::ShiftRight | Binary::ShiftRightSigned));
            let inputs = registers(&words.iter().map(|word| if is_shift { *word } else { normal(word) }).collect::<Vec<_>>(), 3);
            let (b, [x, y, z]) = (Builder::default(), [0, 1, 2]);
            let result = match op {
                Op::Unary(op) => b.unary(op, b.input(x)),
                Op::Binary(op) => b.binary(op, b.input(x), b.input(y)),
                Op::Fused(kind) => b.fused(kind, b.input(x), b.input(y), b.input(z)),
                _ => unreachable!(),
            };
            let graph = b.finish(vec![(3, result)]);
            for engine in Engine::all_for(CpuLevel::detect()) {
                for (lane, got) in run(&graph, engine, &inputs, &[u16::MAX; BATCH]) {
                    let arg = |place: usize| inputs[place][lane / LANES].0[lane % LANES];
                    let expected = evaluate(op, 3, arg);
                    let is_nan = |bits| f32::from_bits(bits).is_nan();
                    let both_nan = is_nan(got[0]) && expected == f32::NAN.to_bits() || op == Op::Unary(Unary::FloatToHalf) && is_nan(arg(0));
                    prop_assert!(got[0] == expected || both_nan, "{op:?} on {engine:?} of {:x?} gave {:x}", [0, 1, 2].map(arg), got[0]);
                }
            }
        }
    }
}

#[test]
fn a_draw_with_an_endless_loop_is_hurried_on_every_engine() {
    let b = Builder::default();
    b.begin_loop();
    let count = b.carried(b.input(0));
    let next = b.int_add(count, b.int(1));
    b.carry(count, next);
    b.end_loop(b.live());
    let graph = b.finish(vec![(1, next)]);
    for engine in Engine::all_for(CpuLevel::detect()) {
        let routine = Routine::for_engine(&graph, engine);
        let has_run_away = AtomicBool::new(false);
        let environment = Environment { has_run_away: Some(&has_run_away), ..Environment::EMPTY };
        let counts = [(); 2].map(|()| {
            let mut machine = Machine { registers: registers(&[0], 2), ..Machine::default() };
            routine.dispatch(&mut machine, &environment, &mut [1]);
            machine.registers[1][0].0[0]
        });
        assert_eq!(counts, [LOOP_ITERATIONS, HURRIED_ITERATIONS], "{engine:?}");
    }
}
