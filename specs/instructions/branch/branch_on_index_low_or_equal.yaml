name: BRANCH ON INDEX LOW OR EQUAL
operation: branch_on_index_low_or_equal
rule: >-
  The increment in R3 is added to the first operand, ignoring overflow, and the branch is taken if the signed
  sum is at most the limit. The limit is in the odd register of the pair that holds R3; it and the target are
  taken before the first operand changes.
restricted: [constrained]
instructions:
  BXLE:  {opcode: 87, format: RS-a, facility: base,
          operands: [R1 inout gr s32, R3 in gr s32, R3|1 in gr s32, S2 in target]}
  BXLEG: {opcode: EB45, format: RSY-a, facility: zarch,
          operands: [R1 inout gr s64, R3 in gr s64, R3|1 in gr s64, S2 in target]}
  BRXLE: {opcode: 85, format: RSI, facility: base,
          operands: [R1 inout gr s32, R3 in gr s32, R3|1 in gr s32, RI2 in target]}
  BRXLG: {opcode: EC45, format: RIE-e, facility: zarch,
          operands: [R1 inout gr s64, R3 in gr s64, R3|1 in gr s64, RI2 in target]}
examples:
  - {insn: BXLE, in: [6, 4, 10, 0x21000], out: [10], then: {ia: 0x21000}}
  - {insn: BXLE, in: [7, 4, 10, 0x21000], out: [11], then: {ia: 0x20004}}
  - {insn: BRXLE, in: [0x7FFFFFFF, 1, 0, 0x21000], out: [0x80000000], then: {ia: 0x21000}}
