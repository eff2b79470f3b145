name: LOAD MULTIPLE DISJOINT
operation: load_multiple_disjoint
rule: >-
  The registers from R1 through R3, wrapping from 15 to 0, get their left halves from the second operand and
  their right halves from the fourth. Both addresses are formed before any register changes.
restricted: [constrained]
instructions:
  LMD: {opcode: EF, format: SS-e, facility: zarch,
        operands: [R1..R3 out gr u64, S2 in mem u32*R1..R3, S4 in mem u32*R1..R3]}
examples:
  - {insn: LMD, fields: {R1: 2, R3: 3}, in: [0x100000002, 0x300000004], then: {r2: 0x100000003, r3: 0x200000004}}
