name: LOAD and STORE ON CONDITION
operation: move_on_condition
rule: >-
  The source replaces the result if the mask has the bit for the condition code: 8, 4, 2, 1 for codes 0 to 3.
reads: [cc]
allowances: [idle-store]
restricted: []
instructions:
  LOCR:  {opcode: B9F2, format: RRF-c, facility: on-condition, operands: [R1 out gr u32, R2 in gr u32, M3 in field u4]}
  LOCGR: {opcode: B9E2, format: RRF-c, facility: on-condition, operands: [R1 out gr u64, R2 in gr u64, M3 in field u4]}
  LOC:   {opcode: EBF2, format: RSY-b, facility: on-condition,
          operands: [R1 out gr u32, S2 in mem u32, M3 in field u4]}
  LOCG:  {opcode: EBE2, format: RSY-b, facility: on-condition,
          operands: [R1 out gr u64, S2 in mem u64, M3 in field u4]}
  STOC:  {opcode: EBF3, format: RSY-b, facility: on-condition,
          operands: [R1 in gr u32, S2 out mem u32, M3 in field u4]}
  STOCG: {opcode: EBE3, format: RSY-b, facility: on-condition,
          operands: [R1 in gr u64, S2 out mem u64, M3 in field u4]}
examples:
  - {insn: LOCGR, in: [7, 2], given: {cc: 2, r2: 9}, out: [7]}
  - {insn: LOCGR, in: [7, 13], given: {cc: 2, r2: 9}, out: [9]}
  - {insn: STOC, in: [7, 1], given: {cc: 3}, out: [7]}
