name: BRANCH ON INDEX HIGH
operation: branch_on_index_high
rule: >-
  The increment in R3 is added to the first operand, ignoring overflow, and the branch is taken if the signed
  sum is greater than the limit. The limit is in the odd register of the pair that holds R3; it and the target
  are taken before the first operand changes.
restricted: [constrained]
instructions:
  BXH:   {opcode: 86, format: RS-a, facility: base,
          operands: [R1 inout gr s32, R3 in gr s32, R3|1 in gr s32, S2 in target]}
  BXHG:  {opcode: EB44, format: RSY-a, facility: zarch,
          operands: [R1 inout gr s64, R3 in gr s64, R3|1 in gr s64, S2 in target]}
  BRXH:  {opcode: 84, format: RSI, facility: base,
          operands: [R1 inout gr s32, R3 in gr s32, R3|1 in gr s32, RI2 in target]}
  BRXHG: {opcode: EC44, format: RIE-e, facility: zarch,
          operands: [R1 inout gr s64, R3 in gr s64, R3|1 in gr s64, RI2 in target]}
examples:
  - {insn: BXH, in: [6, 4, 10, 0x21000], out: [10], then: {ia: 0x20004}}
  - {insn: BXH, in: [7, 4, 10, 0x21000], out: [11], then: {ia: 0x21000}}
  - {insn: BRXH, in: [0x7FFFFFFF, 1, 0, 0x21000], out: [0x80000000], then: {ia: 0x20004}}
