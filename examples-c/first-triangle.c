/* The first triangle, as a whole GLUT program: three vertices, three colours. */
#include "helper/gallery.h"

#include <GL/glut.h>

static void draw(float seconds) {
    (void)seconds;
    glClearColor(0.05f, 0.06f, 0.1f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0);
    glVertex3f(-0.8f, 0.8f, 0.3f);
    glColor3f(0, 1, 0);
    glVertex3f(0.8f, 0.8f, -0.2f);
    glColor3f(0, 0, 1);
    glVertex3f(0, -0.8f, -0.2f);
    glEnd();
}

static void display(void) {
    draw(0);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    write_picture_unless_windowed(argc, argv, NULL, draw);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(window_width, window_height);
    glutCreateWindow("first-triangle");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
