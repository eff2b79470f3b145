name: COMPARE LOGICAL LONG
operation: compare_long
rule: >-
  The shorter operand is extended with the pad byte. The registers end up at the first unequal byte, or at the end
  of their operand, with the bits beyond the mode made zero.
recipe: compare_long
resumes: interruptible
cc: {0: equal, 1: first operand low, 2: first operand high}
allowances: [cpu-determined-amount, early-access]
restricted: [constrained]
instructions:
  CLCL: {opcode: 0F, format: RR, facility: base,
         operands: [(R1) in mem x8*R1+1 length-bits=24, (R2) in mem x8*R2+1 length-bits=24, R2+1 in gr x8@32]}
examples:
  - {insn: CLCL, in: [0xC14040, 0xC1, 0x40], cc: 0}
  - {insn: CLCL, in: [0xC13F, 0xC1, 0x40], cc: 1}
