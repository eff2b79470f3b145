name: MOVE STRING
operation: move_string
rule: >-
  Bytes are moved up to and with the ending character in register 0. R1 then has the address of its copy.
recipe: move_string
resumes: cc-3
cc: {1: moved, 3: stopped before the end}
allowances: [cpu-determined-amount]
restricted: [constrained]
instructions:
  MVST: {opcode: B255, format: RRE, facility: base,
         operands: [(R1) out mem x8*? advances, (R2) in mem x8*? advances, GR0 in gr x32 invalid=0xFFFFFF00]}
examples:
  - {insn: MVST, in: [0xC1C200, 0], out: [0xC1C200], cc: 1}
