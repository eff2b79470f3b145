name: COMPARE AND SWAP
operation: compare_and_swap
rule: >-
  If the first operand equals the storage operand, the third operand is stored. If not, the storage operand is
  loaded into the first.
cc: {0: equal and swapped, 1: not equal}
restricted: [constrained]
races: {two-cpus: swap}
instructions:
  CS:   {opcode: BA, format: RS-a, facility: base, operands: [R1 inout gr u32, R3 in gr u32, S2 inout mem u32 aligned]}
  CSY:  {opcode: EB14, format: RSY-a, facility: long-disp,
         operands: [R1 inout gr u32, R3 in gr u32, S2 inout mem u32 aligned]}
  CSG:  {opcode: EB30, format: RSY-a, facility: zarch,
         operands: [R1 inout gr u64, R3 in gr u64, S2 inout mem u64 aligned]}
  CDS:  {opcode: BB, format: RS-a, facility: base,
         operands: [R1 inout pair u64, R3 in pair u64, S2 inout mem u64 aligned]}
  CDSY: {opcode: EB31, format: RSY-a, facility: long-disp,
         operands: [R1 inout pair u64, R3 in pair u64, S2 inout mem u64 aligned]}
  CDSG: {opcode: EB3E, format: RSY-a, facility: zarch,
         operands: [R1 inout pair u128, R3 in pair u128, S2 inout mem u128 aligned]}
examples:
  - {insn: CS, in: [5, 9, 5], out: [5, 9], cc: 0}
  - {insn: CDS, in: [5, 9, 0x100000005], out: [0x100000005, 0x100000005], cc: 1}
