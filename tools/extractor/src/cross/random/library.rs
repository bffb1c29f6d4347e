//! What random programs take from Coq's library. To test another operation, add it here.

use super::ty::{Data, Type, Value};

/// Each type, its hash, and its constructors with their fields. The first is not recursive.
const TYPES: &[(&str, &str, &[&str])] = &[
    ("Z", "(fun z : Z => z)", &["Z0", "Zpos positive", "Zneg positive"]),
    ("nat", "BinInt.Z.of_nat", &["O", "S nat"]),
    ("positive", "Zpos", &["xH", "xO positive", "xI positive"]),
    ("N", "BinInt.Z.of_N", &["N0", "Npos positive"]),
    ("bool", "BinInt.Z.b2z", &["true", "false"]),
    ("comparison", "hash_comparison", &["Eq", "Lt", "Gt"]),
    ("list 0", "hash_list", &["@nil", "@cons 0 list 0"]),
    ("option 0", "hash_option", &["@None", "@Some 0"]),
    ("prod 0 1", "hash_prod", &["@pair 0 1"]),
];

/// The types of the arguments and the result, and then the operations of that type. Names are long,
/// since a program may have a module `Z` of its own. What grows quickly is cut short.
const OPERATIONS: &str = "
    nat nat nat: Init.Nat.add, Init.Nat.sub, Init.Nat.div, Init.Nat.modulo, PeanoNat.Nat.min
    nat nat nat: PeanoNat.Nat.max, (fun a b => Init.Nat.mul (small a) (small b))
    nat nat nat: (fun a b => Init.Nat.pow (small a) (Init.Nat.div2 (small b)))
    nat nat: Init.Nat.div2, Init.Nat.sqrt, Init.Nat.log2, Init.Nat.pred
    nat bool: Init.Nat.even, PeanoNat.Nat.odd
    nat nat bool: Init.Nat.eqb, Init.Nat.leb, PeanoNat.Nat.ltb
    nat nat bool: (fun a b => if le_lt_dec a b then true else false)
    Z Z Z: BinInt.Z.add, BinInt.Z.sub, BinInt.Z.quot, BinInt.Z.rem, BinInt.Z.div, BinInt.Z.modulo
    Z Z Z: BinInt.Z.min, BinInt.Z.max, BinInt.Z.gcd, (fun a b => BinInt.Z.mul (short a) (short b))
    Z Z Z: (fun a b => BinInt.Z.pow (shift a) (shift b)), BinInt.Z.land, BinInt.Z.lor
    Z Z Z: (fun a b => BinInt.Z.shiftl a (shift b)), (fun a b => BinInt.Z.shiftr a (shift b))
    Z Z: BinInt.Z.opp, BinInt.Z.abs, BinInt.Z.sgn, BinInt.Z.sqrt, BinInt.Z.log2, BinInt.Z.div2
    Z nat Z: shl, shr
    nat Z: BinInt.Z.of_nat
    Z nat: (fun a => BinInt.Z.to_nat (shift a))
    Z bool: BinInt.Z.even
    Z Z bool: BinInt.Z.eqb, BinInt.Z.leb, BinInt.Z.ltb
    Z Z bool: (fun a b => if Z_lt_dec a b then true else false)
    Z Z comparison: BinInt.Z.compare
    Z positive: BinInt.Z.to_pos
    Z N: BinInt.Z.abs_N
    positive positive positive: BinPos.Pos.add, BinPos.Pos.sub, BinPos.Pos.gcd
    positive positive positive: (fun a b => BinPos.Pos.mul a (BinInt.Z.to_pos (short (Zpos b))))
    positive positive: BinPos.Pos.succ, BinPos.Pos.pred
    positive positive comparison: BinPos.Pos.compare
    positive positive bool: BinPos.Pos.eqb, BinPos.Pos.leb
    N N N: BinNat.N.add, BinNat.N.sub, BinNat.N.div, BinNat.N.modulo
    N N N: (fun a b => BinNat.N.mul a (BinInt.Z.abs_N (short (BinInt.Z.of_N b))))
    N N comparison: BinNat.N.compare
    bool bool bool: andb, orb
    list 0 nat: @Datatypes.length
    list 0 list 0: @Lists.List.rev
    nat list 0 list 0: @Lists.List.firstn
    nat list 0 0 0: @Lists.List.nth
    fun 0 1 list 0 list 1: @Lists.List.map
    fun 0 fun 1 0 list 1 0 0: @Lists.List.fold_left
    prod 0 1 0: @fst
    0 list 0 0: (fun A a rest => proj1_sig (checked A a rest))";

/// Each operation, after its types.
pub(super) fn operations() -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = OPERATIONS.lines().filter_map(|line| line.split_once(": "));
    rows.flat_map(|(types, texts)| texts.split(", ").map(move |text| (types, text)))
}

/// The operations and the constructors.
pub(super) fn values() -> Vec<Value> {
    let operation = |(types, text): (&str, &str)| {
        let mut types = Type::list(types);
        let result = types.remove(types.len() - 1);
        Value { text: text.into(), ty: result.after(&types) }
    };
    let constructors = types().into_iter().flat_map(|data| data.constructors);
    operations().map(operation).chain(constructors).collect()
}

pub(super) fn types() -> Vec<Data> {
    let data = |&(ty, hash, constructors): &(&str, &str, &[&str])| {
        let ty = Type::list(ty).remove(0);
        let constructor = |text: &&str| {
            let (name, fields) = text.split_once(' ').unwrap_or((text, ""));
            Value { text: name.into(), ty: ty.after(&Type::list(fields)) }
        };
        let constructors: Vec<_> = constructors.iter().map(constructor).collect();
        Data { ty, hash: hash.into(), simplest: constructors[0].clone(), constructors }
    };
    TYPES.iter().map(data).collect()
}
