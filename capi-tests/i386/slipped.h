/* Calls with the stack as old 32-bit programs have it. */
#ifndef SLIPPED_H
#define SLIPPED_H

/* Calls a function of up to twelve words with the stack `slip` bytes off its alignment. */
void *call_slipped(void *function, const void *words, int slip);
__asm__(
    ".text\ncall_slipped: push %ebp; mov %esp, %ebp; and $-16, %esp; sub 16(%ebp), %esp; mov 12(%ebp), %eax\n"
    ".irp offset, 44, 40, 36, 32, 28, 24, 20, 16, 12, 8, 4, 0; push \\offset(%eax); .endr\n"
    "call *8(%ebp); leave; ret");
#define CALL(function, type, ...) call_slipped(function, (type[12]){__VA_ARGS__}, slip)

#endif
