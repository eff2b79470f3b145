name: COMPARE LOGICAL LONG EXTENDED and UNICODE
operation: compare_long_extended
rule: >-
  The shorter operand is extended with the rightmost byte or two of the second-operand address. The registers end
  up at the first unequal character, or at the end of their operand.
recipe: compare_long
resumes: cc-3
cc: {0: equal, 1: first operand low, 2: first operand high, 3: stopped before the end}
allowances: [cpu-determined-amount, early-access, high-address-bits]
restricted: [constrained]
instructions:
  CLCLE: {opcode: A9, format: RS-a, facility: base, operands: [(R1) in mem x8*R1+1, (R3) in mem x8*R3+1, S2 in code x8]}
  CLCLU: {opcode: EB8F, format: RSY-a, facility: etf-2,
          operands: [(R1) in mem x8*R1+1 even, (R3) in mem x8*R3+1 even, S2 in code x16]}
examples:
  - {insn: CLCLU, in: [0x00410043, 0x00410042, 0], cc: 2, then: {r3: 2, r7: 2}}
