name: LOAD ZERO
operation: load_zero
rule: >-
  All bits of the operand become zero.
restricted: [constrained, without-f]
instructions:
  LZER: {opcode: B374, format: RRE, facility: base, operands: [R1 out fpr u32]}
  LZDR: {opcode: B375, format: RRE, facility: base, operands: [R1 out fpr u64]}
  LZXR: {opcode: B376, format: RRE, facility: base, operands: [R1 out fpr u128]}
examples:
  - {insn: LZER, given: {f2: -1}, then: {f2: 0xFFFFFFFF}}
